import { InputError, quote } from '#core/input-error';

/** Everything that the environment configures; docs/deployment.md describes each. */
export interface Settings {
  port: number;
  host: string;
  token: string | undefined;
  allowedHosts: string[];
  databaseUrl: string | undefined;
  redisUrl: string | undefined;
  cacheBytes: number;
  /** Undefined follows the machine. */
  cores: number | undefined;
  slots: number | undefined;
}

function numberSetting(env: NodeJS.ProcessEnv, name: string, max: number): number | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= max) return Number(text);
  throw new InputError(`${name} must be a whole number from 1 to ${max}, not ${quote(text)}.`, name);
}

/** The message leaves the value out, since it holds a password. */
function urlSetting(
  env: NodeJS.ProcessEnv,
  name: string,
  schemes: string[],
  example: string,
): string | undefined {
  const text = env[name]?.trim();
  if (!text) return undefined;
  if (URL.canParse(text) && schemes.some((scheme) => text.startsWith(`${scheme}://`))) return text;
  throw new InputError(`${name} must look like ${example}, with special characters percent-encoded.`, name);
}

export function readSettings(env: NodeJS.ProcessEnv = process.env): Settings {
  return {
    port: numberSetting(env, 'PORT', 65_535) ?? 3000,
    host: env.ORBGRAND_HOST?.trim() || '127.0.0.1',
    token: env.ORBGRAND_TOKEN?.trim() || undefined,
    allowedHosts: (env.ORBGRAND_ALLOWED_HOSTS ?? '')
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean),
    databaseUrl: urlSetting(
      env,
      'DATABASE_URL',
      ['postgres', 'postgresql'],
      'postgresql://user:password@host:5432/database',
    ),
    redisUrl: urlSetting(env, 'REDIS_URL', ['redis', 'rediss'], 'redis://:password@host:6379'),
    cacheBytes: (numberSetting(env, 'ORBGRAND_CACHE_MB', 2 ** 24) ?? 2048) * 2 ** 20,
    cores: numberSetting(env, 'ORBGRAND_CORES', 1024),
    slots: numberSetting(env, 'ORBGRAND_SLOTS', 1024),
  };
}

/** A service's URL without its user, password and options. */
export function addressOf(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}
