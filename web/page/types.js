/**
 * What the build wrote into the page about this release.
 * @typedef {object} Release
 * @property {string} folder holds the game's files, and is named after their content
 * @property {Record<string, number>} sizes of the files that are downloaded first, in bytes
 * @property {string} glyphs the characters that the fonts were cut down to
 * @property {Record<string, Record<string, string>>} texts the page's own, by language and key
 */

/**
 * The compiled game: see RunningGame.java.
 * @typedef {object} Game
 * @property {(width: number, height: number, pixelWidth: number, pixelHeight: number) => void} resize
 * @property {(seconds: number) => boolean} frame
 * @property {() => boolean} work
 * @property {(phase: string, pointer: number, x: number, y: number, isFinger: boolean) => void} pointer
 * @property {(across: number, down: number) => void} wheel
 * @property {(code: number, down: boolean) => void} key
 * @property {(letters: string) => void} type
 * @property {(text: string) => void} paste
 * @property {(text: string) => void} answerClipboard
 * @property {() => void} releaseKeys
 * @property {(name: string, bytes: Int8Array) => void} openFile
 * @property {(key: string, first: string, second: string) => void} notice
 * @property {(fragment: string) => void} openLink
 * @property {(fragment: string, covers: number) => void} returnTo
 * @property {() => void} flush
 * @property {(question: string) => string} inspect
 */

/**
 * Does something with the game, unless it has not started or has stopped.
 * @typedef {(action: (game: Game) => void) => void} WithGame
 */

/** @typedef {[width: number, height: number, pixelWidth: number, pixelHeight: number]} Size */

/** @typedef {(page: object, ...size: Size) => Game} Start */

export {};
