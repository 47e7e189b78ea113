import { createHash, createHmac, scryptSync, timingSafeEqual } from 'node:crypto';

const COOKIE = 'orbgrand_session';
const SESSION_SECONDS = 30 * 24 * 3600;

export const ENDED_SESSION_COOKIE = `${COOKIE}=; Path=/; Max-Age=0`;

function equalInConstantTime(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

/** The token, and sessions signed with it. Nothing is stored, and a new token ends every session. */
export class Credentials {
  private readonly key: Buffer;

  constructor(private readonly token: string) {
    // Slow to derive, so that a stolen cookie is of little use for guessing the token.
    this.key = scryptSync(token, COOKIE, 32);
  }

  isToken(given: string): boolean {
    return equalInConstantTime(given.trim(), this.token);
  }

  sessionCookie(secure: boolean): string {
    const expiry = String(Date.now() + SESSION_SECONDS * 1000);
    const attributes = `Path=/; Max-Age=${SESSION_SECONDS}; HttpOnly; SameSite=Lax${secure ? '; Secure' : ''}`;
    return `${COOKIE}=${expiry}.${this.signature(expiry)}; ${attributes}`;
  }

  hasSession(cookies = ''): boolean {
    const [, expiry, signature] = new RegExp(`(?:^|; )${COOKIE}=(\\d+)\\.(\\w+)`).exec(cookies) ?? [];
    return Number(expiry) > Date.now() && equalInConstantTime(signature, this.signature(expiry));
  }

  private signature(expiry: string): string {
    return createHmac('sha256', this.key).update(expiry).digest('hex');
  }
}
