// The shapes of what the host sends. They mirror the records in view.protocol.

/** @typedef {"lobby" | "round" | "collecting" | "reveal" | "standings" | "podium"} Phase */

/** @typedef {"tune" | "build" | "match" | "question"} Kind */
/** @typedef {"vote" | "talk" | "vote-again"} Step */

/** @typedef {{name: string, value: string, interval: string, limit: string, missed: boolean}} Reading */

/**
 * @typedef {object} Result
 * @property {number} number
 * @property {number} points
 * @property {number} stars
 * @property {boolean} limits_met
 * @property {string} headline
 * @property {Record<string, number>} knobs
 * @property {Reading[]} readings
 * @property {string} plan in a building round
 */

/** @typedef {{x: number, y: number}} Spot */
/** @typedef {{title: string, ticks: {at: number, words: string}[]}} Edge */

/**
 * @typedef {object} Plot
 * @property {Edge} across
 * @property {Edge} up
 * @property {{from: number, to: number, words: string}} missed
 * @property {Spot[]} curve
 * @property {Spot | null} par
 * @property {string} par_words
 * @property {(Spot & {number: number, limits_met: boolean})[]} dots
 */

/**
 * @typedef {object} Seat
 * @property {number} id
 * @property {string} name
 * @property {string} team
 * @property {string[]} teams
 * @property {Phase} phase
 * @property {number} round
 * @property {number} rounds
 * @property {number} left_ms
 * @property {boolean} paused
 * @property {boolean} closed
 * @property {number} points
 * @property {number} tries_left
 * @property {Result[]} tries
 * @property {Plot | null} plot
 * @property {string[]} verdict
 * @property {string} lesson
 * @property {Kind | null} kind
 * @property {Question | null} question
 * @property {{before: number | null, after: number | null} | null} votes
 * @property {{title: string, words: string}[] | null} found
 */

/**
 * @typedef {object} Question
 * @property {string} prompt
 * @property {string[]} choices
 * @property {Step} step
 * @property {number[] | null} before
 * @property {number[] | null} after
 * @property {number | null} right
 * @property {string} why
 */

/**
 * @typedef {object} EvidenceCase
 * @property {string} label
 * @property {number} exact
 * @property {string} exact_words
 * @property {{value: number, words: string, sample: string}[]} readings
 */

/** @typedef {{measure: string, cases: EvidenceCase[]}} Evidence */

/** @typedef {{key: string, name: string, wanted: boolean, stays: string[]}} VisitorKind */

/**
 * @typedef {object} Site
 * @property {number} columns
 * @property {VisitorKind[]} kinds
 * @property {{id: string, name: string, does: string}[]} parts
 * @property {string[]} dial
 * @property {string} wall
 */

/** @typedef {{forward: number[], back: number[]}} Traffic */

/**
 * @typedef {object} SiteSpot
 * @property {string} id
 * @property {"plot" | "desk" | "wall"} sort
 * @property {string} from
 * @property {string} to
 * @property {string} part
 * @property {number | null} notch
 * @property {number[]} mix
 * @property {"" | "unreached" | "trap" | "sorts-nobody"} notice
 * @property {Traffic | null} traffic
 * @property {{action: string, refusal: string}[]} offers
 */

/**
 * @typedef {object} SolvedPlan
 * @property {string} plan
 * @property {Traffic} hallway
 * @property {SiteSpot[]} spots
 * @property {Record<string, number>} left
 * @property {Reading[]} readings
 * @property {string} obstacle
 * @property {boolean} jammed
 * @property {boolean} limits_met
 * @property {number} points
 * @property {number} stars
 */

/** @typedef {{solved: SolvedPlan, best: Result | null}} OwnSite */

/**
 * @typedef {object} ChartSeries
 * @property {string} name
 * @property {"line" | "dashed" | "bars" | "dots"} stroke
 * @property {Spot[]} points
 */

/** @typedef {{title: string, across: Edge, up: Edge, series: ChartSeries[]}} Chart */

/**
 * One number beside its target. Places are shares of the gauge's length.
 * @typedef {object} Gauge
 * @property {string} title
 * @property {number} target
 * @property {string} target_words
 * @property {{at: number, low: number, high: number} | null} value
 * @property {string} words
 */

/** @typedef {{charts: Chart[], gauges: Gauge[], count: Reading[]}} MatchRun */

/**
 * @typedef {object} Lever
 * @property {string} name
 * @property {string} label
 * @property {string} low
 * @property {string} high
 * @property {number} start
 * @property {number[]} values
 * @property {string[]} words
 */

/**
 * @typedef {object} Brief
 * @property {number} round
 * @property {string} title
 * @property {string} goal
 * @property {string} tip
 * @property {Lever[]} knobs
 * @property {FloorPlan} floor_plan in a tuning round
 * @property {Kind} kind
 * @property {Site | null} site
 */

/** @typedef {Spot & {width: number, height: number}} Box */
/** @typedef {{surface: "tiles" | "stone" | "wood" | "carpet" | "mat", box: Box}} Patch */
/** @typedef {"room" | "hallway" | "corridor" | "street"} RouteEnd */

/**
 * @typedef {object} Route
 * @property {number} link
 * @property {boolean} forward
 * @property {RouteEnd} from
 * @property {RouteEnd} to
 * @property {(Spot & {after: number})[]} path
 * @property {Spot & {left: boolean}} still
 */

/**
 * @typedef {object} FloorPlan
 * @property {number} width
 * @property {number} height
 * @property {number} back_wall
 * @property {{name: string, wanted: boolean, aside: number}[]} kinds
 * @property {Patch[]} floors
 * @property {Box[]} rooms
 * @property {Box | null} ticket_room
 * @property {Box[]} walls
 * @property {Patch[]} doorways
 * @property {(Spot & {link: number, length: number, shut: number, open: number})[]} doors
 * @property {(Spot & {art: string, scale: number})[]} props
 * @property {(Spot & {key: string, width: number, on_wall: boolean})[]} signs
 * @property {(Spot & {left: boolean})[]} bystanders
 * @property {Route[]} routes
 */

/**
 * @typedef {object} Beat
 * @property {number} at
 * @property {"bind" | "unbind" | "hydrolysis" | "condensation" | "reject" | "bind-gdp" | "add"} step
 * @property {string} kind
 * @property {number} from
 * @property {number} to
 * @property {boolean} acted
 */

/**
 * @typedef {object} RecordedRun
 * @property {number} stages
 * @property {boolean} tastes_differ
 * @property {{seconds: number, beats: Beat[]}} reel
 * @property {number} tickets
 * @property {Reading[]} count
 * @property {FloorPlan} floor_plan
 * @property {number[]} routes
 */

/** @typedef {{rank: number, id: number, name: string, points: number, tie: string, late: boolean}} Place */
/** @typedef {{id: number, name: string, team: string, removed: boolean, joined_in: number}} Player */
/** @typedef {{number: number, player: number, name: string, removed: boolean}} SeatRequest */
/** @typedef {{address: string, adapter: string, alone: boolean, link: string, qr: string[]}} Invitation */

/**
 * @typedef {object} PlanGroup
 * @property {string} key
 * @property {string} title
 * @property {string} about
 * @property {number} count
 * @property {string} best
 * @property {string} error
 * @property {number} points
 */

/**
 * @typedef {object} Scoreboard
 * @property {string} code
 * @property {Phase} phase
 * @property {number} round
 * @property {number} rounds
 * @property {number} left_ms
 * @property {string[]} flags
 * @property {boolean} frozen
 * @property {boolean} teams
 * @property {string} title
 * @property {string} goal
 * @property {string} offline
 * @property {number} scored
 * @property {number} present
 * @property {Player[]} players
 * @property {Place[]} places
 * @property {Plot | null} plot
 * @property {{id: number, name: string, settings: string, result: Result} | null} winner
 * @property {Kind} kind
 * @property {Step} step
 * @property {Question | null} question
 * @property {PlanGroup[]} groups
 * @property {SeatRequest[]} requests
 */

/**
 * @typedef {object} Plan
 * @property {string[]} levels
 * @property {number} minutes
 * @property {number} tries
 * @property {number} teams
 * @property {boolean} nicknames
 * @property {number} variation
 * @property {{id: string, title: string, kind: Kind, own: boolean, prompt: string, choices: string[]}[]} offers
 * @property {{title: string, levels: string[]}[]} sets
 */

/**
 * What the student's page lends to the screen of a round.
 * @typedef {{left: () => number, refresh: () => unknown}} Page
 */

/** @typedef {{id: string, state: string, title: string, detail: string}} Listing */

/** @typedef {{chosen: string, all: {tag: string, name: string}[]}} Languages */

export {};
