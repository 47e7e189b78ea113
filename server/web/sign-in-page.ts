/** The page stands alone, so that none of the dashboard is served before signing in. `problem` is never the user's text. */
export function signInPage(problem = ''): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sign in · ORBGRAND Explorer</title>
<link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
  body { display: grid; place-items: center; min-height: 90vh; margin: 0; background: light-dark(#f6f7f9, #12151a); }
  form { display: grid; gap: 10px; width: min(340px, 80vw); padding: 28px; border-radius: 10px;
    background: light-dark(#fff, #1b1f26); border: 1px solid light-dark(#d8dce3, #333a45); }
  h1 { margin: 0 0 8px; font-size: 20px; }
  p { margin: 0; font-size: 13px; color: light-dark(#565e6b, #a6aebb); }
  p[role] { color: light-dark(#b42318, #ff9b8f); }
  input, button { padding: 8px 10px; border-radius: 6px; font: inherit; border: 1px solid #868e9b; }
  button { border: 0; background: #1f5fbf; color: #fff; font-weight: 600; cursor: pointer; }
</style>
<main>
  <form method="post">
    <h1>ORBGRAND Explorer</h1>
    <label for="token">Access token</label>
    <input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
    ${problem && `<p role="alert">${problem}</p>`}
    <button>Sign in</button>
    <p>Whoever runs this server set the token as ORBGRAND_TOKEN.</p>
  </form>
</main>
</html>`;
}
