const PATIENCE_MS = 5000;

let spoken = "";

/**
 * Has the host answer in a language from now on. Until then it goes by the browser's.
 * @param {string} tag
 */
export function askIn(tag) {
  spoken = tag;
}

/** The host said no. */
export class Refusal extends Error {
  /** @param {{reason: string, error: string}} answer */
  constructor(answer) {
    super(answer.error);
    this.reason = answer.reason;
  }
}

/** Calls the host's routes. Anything thrown but a Refusal means that it could not be reached. */
export class Api {
  /**
   * @param {string} bearer a player's token or the instructor's secret
   * @param {string} [language] a tag, if the answers are not to be in the page's language
   */
  constructor(bearer, language) {
    this.language = language;
    this.headers = { Authorization: `Bearer ${bearer}` };
  }

  /**
   * Posts the body, or gets if there is none.
   * @template T
   * @param {string} path
   * @param {object} [body]
   * @param {number} [patience] in milliseconds
   * @returns {Promise<T>}
   */
  async call(path, body, patience = PATIENCE_MS) {
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(), patience);
    try {
      const post = body && { method: "POST", body: JSON.stringify(body) };
      return await (await this.open(path, { ...post, signal: timeout.signal })).json();
    } finally {
      clearTimeout(timer);
    }
  }

  /**
   * @param {string} path
   * @param {RequestInit} [options]
   * @param {Record<string, string>} [headers]
   */
  async open(path, options, headers) {
    const language = this.language || spoken;
    const reply = await fetch(path, {
      ...options,
      headers: { ...this.headers, ...(language && { "Accept-Language": language }), ...headers },
    });
    if (!reply.ok) {
      const answer = await reply.json();
      throw answer.reason ? new Refusal(answer) : new Error(reply.statusText);
    }
    return reply;
  }
}

/**
 * Whether the same request may yet succeed.
 * @param {unknown} problem
 */
export function isPassing(problem) {
  const reasons = ["too-fast", "busy", "not-stored", "paused"];
  return !(problem instanceof Refusal) || reasons.includes(problem.reason);
}

/** @param {number} milliseconds */
export function sleep(milliseconds) {
  return new Promise((wake) => setTimeout(wake, milliseconds));
}

/**
 * Gets something that the page cannot do without, however long the network is away.
 * @template T
 * @param {string} path
 * @param {string} [language]
 * @returns {Promise<T>}
 */
export async function insist(path, language) {
  for (;;) {
    try {
      return await new Api("none", language).call(path);
    } catch {
      await sleep(1000);
    }
  }
}
