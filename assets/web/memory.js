// What a page remembers. Where storage is blocked, a cookie does instead.

const COOKIE_SECONDS = 24 * 3600;

/** @param {string} key */
export function recall(key) {
  try {
    return localStorage.getItem(key) ?? cookie(key);
  } catch {
    return cookie(key);
  }
}

/**
 * @param {string} key
 * @param {string} value
 */
export function remember(key, value) {
  try {
    localStorage.setItem(key, value);
  } catch {
    document.cookie = `${key}=${encodeURIComponent(value)}; max-age=${COOKIE_SECONDS}; samesite=strict`;
  }
}

/** @param {string} key */
function cookie(key) {
  const entry = document.cookie.split("; ").find((each) => each.startsWith(`${key}=`));
  return decodeURIComponent(entry?.slice(key.length + 1) ?? "");
}
