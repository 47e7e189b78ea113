import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { Refusal } from '../refusal';
import type { Settings } from '../settings';
import { isExpectedHost, isOwnOrigin } from './addresses';
import { AttemptLimit } from './attempt-limit';
import { Credentials, ENDED_SESSION_COOKIE } from './credentials';
import { signInPage } from './sign-in-page';

const MAX_SIGN_IN_BYTES = 4096;

const PROTECTIVE_HEADERS = new Map([
  ['x-content-type-options', 'nosniff'],
  [
    'content-security-policy',
    "frame-ancestors 'none'; object-src 'none'; base-uri 'none'; form-action 'self'",
  ],
  ['referrer-policy', 'same-origin'],
]);

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(303, { location, 'cache-control': 'no-store' }).end();
}

function showSignIn(response: ServerResponse, status: number, problem?: string): void {
  response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' });
  response.end(signInPage(problem));
}

/** Every request passes here before Next sees it, static files included. */
export class Gate {
  private readonly credentials: Credentials | undefined;
  private readonly attempts = new AttemptLimit();

  constructor(private readonly settings: Settings) {
    this.credentials = settings.token ? new Credentials(settings.token) : undefined;
  }

  /** False if the request has been answered here. */
  async admits(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    response.setHeaders(PROTECTIVE_HEADERS);
    try {
      return await this.check(request, response);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Closing spares us the body of a request that is not wanted.
      response.writeHead(error.status, { 'content-type': 'application/json', connection: 'close' });
      response.end(JSON.stringify({ error: { message: error.message } }));
      return false;
    }
  }

  private async check(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const { headers, method, url = '' } = request;
    const [path] = url.split('?');
    const isRead = method === 'GET' || method === 'HEAD';
    if (!isExpectedHost(headers.host, this.settings)) {
      throw new Refusal(
        403,
        'This server does not answer to that host name. ORBGRAND_ALLOWED_HOSTS lists further names.',
      );
    }
    if (!isRead && !isOwnOrigin(headers)) throw new Refusal(403, 'Changes cannot be made from another site.');
    if (path === '/sign-out' && method === 'POST') {
      response.setHeader('set-cookie', ENDED_SESSION_COOKIE);
      redirect(response, '/sign-in');
      return false;
    }
    if (path === '/sign-in') {
      await this.signIn(request, response);
      return false;
    }
    if (!(isRead && path === '/api/health') && !this.isSignedIn(request, response)) {
      if (isRead && !path.startsWith('/api/')) {
        redirect(response, `/sign-in?next=${encodeURIComponent(url)}`);
        return false;
      }
      response.setHeader('www-authenticate', 'Bearer');
      throw new Refusal(401, 'Sign in, or send the header "Authorization: Bearer TOKEN".');
    }
    if (!isRead && !path.startsWith('/api/')) throw new Refusal(405, 'Only /api takes changes.');
    return true;
  }

  private isSignedIn(request: IncomingMessage, response: ServerResponse): boolean {
    if (!this.credentials || this.credentials.hasSession(request.headers.cookie)) return true;
    const bearer = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (bearer !== undefined) this.checkToken(bearer, request, response);
    return bearer !== undefined;
  }

  /** While an address must wait, even the right token is refused, or guessing could go on. */
  private checkToken(given: string, { socket }: IncomingMessage, response: ServerResponse): void {
    const address = socket.remoteAddress ?? '';
    const wait = this.attempts.secondsToWait(address);
    if (wait > 0) {
      response.setHeader('retry-after', wait);
      throw new Refusal(429, `Too many wrong tokens. Try again in ${wait} s.`);
    }
    if (this.credentials?.isToken(given)) return;
    this.attempts.noteFailure(address);
    throw new Refusal(401, 'That is not the token.');
  }

  private async signIn(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const asked = new URL(request.url ?? '', 'http://localhost').searchParams.get('next') ?? '';
    // A browser reads `//host` and `/\host` as another site.
    const next = /^\/(?![/\\])[!-~]*$/.test(asked) ? asked : '/';
    if (!this.credentials) return redirect(response, next);
    if (request.method !== 'POST') return showSignIn(response, 200);
    if (!(Number(request.headers['content-length']) <= MAX_SIGN_IN_BYTES))
      throw new Refusal(413, 'The form is too large.');
    const token = new URLSearchParams(await text(request)).get('token') ?? '';
    try {
      this.checkToken(token, request, response);
    } catch (error) {
      return showSignIn(response, (error as Refusal).status, (error as Refusal).message);
    }
    response.setHeader(
      'set-cookie',
      this.credentials.sessionCookie(request.headers.origin?.startsWith('https:') ?? false),
    );
    redirect(response, next);
  }
}
