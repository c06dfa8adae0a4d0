import { announce, ApiError, post } from '../app/api.js';
import { totalsDifference } from '../plan/changes.js';
import { changesIn, historySince, KnownChanges } from './news.js';
/** @import { PlanModel } from '../plan/model.js' */

/** A dispatcher's own versions may keep arriving while a change is sent again, but not for long. */
const mostAmendmentAttempts = 4;
const mostChangesAnnounced = 3;

/** Unlike crypto.randomUUID, this works on a page that is served without TLS. */
const freshAmendmentId = () =>
  `page-${[...crypto.getRandomValues(new Uint8Array(12))].map(byte => byte.toString(16).padStart(2, '0')).join('')}`;

/** A dispatcher has sent no JSON, so is shown no paths into it. @param {number} status @param {string} detail @param {string[]} reasons */
export const amendmentRefusal = (status, detail, reasons, code = '') =>
  new ApiError(status, { detail, errors: reasons.map(message => ({ path: '$', code, message })) });

/** A batch may be this dispatcher's own upload, or no one's. @param {WaveChange} change */
const isByHand = change => change.kind !== 'batch';

/** @param {unknown} error */
export const isOvertaken = error => error instanceof ApiError && error.errors[0]?.code === 'version-conflict';

/** One dispatcher's line to one wave. It sends amendments one at a time, and knows them from everybody else's. */
export class Amender {
  known = new KnownChanges();
  /** As on the screen. @type {WaveOverview | undefined} */
  wave;
  /** @type {PlanModel | undefined} */
  model;
  /** Brings the screen up to date. @type {() => Promise<void>} */
  refresh = async () => {};
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** @type {string | undefined} */
  #latestId;
  /** Sent again as it was, so that it counts once whether or not it arrived. @type {{ key: string, body: WaveAmended } | undefined} */
  #unanswered;

  /** @param {string} waveId */
  constructor(waveId) {
    this.waveId = waveId;
  }

  /** Starts a change from the version on the screen. @returns {(change: Amendment) => Promise<string>} Sends it, and says what it did. */
  begin() {
    const [baseVersion, seenUntil] = [this.model?.view.version, Date.parse(this.wave?.updatedAt ?? '')];
    return change => {
      const sent = this.#queue.then(() => this.#apply(change, baseVersion, seenUntil));
      this.#queue = sent.catch(() => {});
      return sent;
    };
  }

  /** @param {Amendment} change @returns {Promise<AmendmentEffect>} */
  async dryRun(change) {
    await this.#queue;
    const body = { waveId: this.waveId, amendmentId: freshAmendmentId(), ...change };
    const answer = await post('amendments?dryRun=true', body).catch(error => Promise.reject(Amender.#worded(error)));
    return answer.effect ?? { changes: [answer.detail], replaced: [] };
  }

  /** Says what has brought a new version, and whether somebody else did. @param {PlanOverview} before @param {PlanOverview} after */
  async announceVersion(before, after) {
    const entries = await historySince(this.waveId, before.version);
    const changes = changesIn(entries.filter(entry => (entry.version ?? Infinity) <= after.version));
    const others = this.known.unknownAmong(changes);
    const texts = (others.length > 0 ? others : changes).map(change => change.text);
    announce([
      `Version ${after.version} has arrived${others.some(isByHand) ? ', changed by someone else' : ''}.`,
      ...texts.slice(-mostChangesAnnounced), texts.length > mostChangesAnnounced && 'The history has more.',
      totalsDifference(before.summary, after.summary),
    ].filter(Boolean).join(' '));
  }

  /** @param {Amendment} change @param {number | undefined} baseVersion @param {number} seenUntil */
  async #apply(change, baseVersion, seenUntil) {
    const key = JSON.stringify([baseVersion, change]);
    let body = this.#unanswered?.key === key ? this.#unanswered.body
      : { waveId: this.waveId, amendmentId: freshAmendmentId(), baseVersion, afterAmendment: this.#latestId, ...change };
    this.#unanswered = undefined;
    this.known.expect('amendment', body.amendmentId);
    for (let attempt = 1; ; attempt++) {
      try {
        return this.#accepted(body, await post('amendments', body));
      } catch (error) {
        if (error instanceof ApiError && (error.status === 0 || error.status >= 500)) {
          this.#unanswered = { key, body };
          throw amendmentRefusal(error.status, error.message,
            ['The change may or may not have arrived. Send it again: it counts only once.']);
        }
        if (!isOvertaken(error) || attempt === mostAmendmentAttempts) {
          throw Amender.#worded(error);
        }
        body = await this.#rebased(body, seenUntil);
      }
    }
  }

  /** @param {WaveAmended} body @param {Acknowledgement} answer */
  #accepted(body, { outcome, detail, effect, warnings }) {
    if (outcome !== 'ignored') {
      this.#latestId = body.amendmentId;
    }
    const words = [...effect?.changes ?? [detail], ...warnings].join(' ');
    announce(words);
    return words;
  }

  /** Moves an amendment on past the changes that its dispatcher knows of, and stops it at any other.
   * @param {WaveAmended} body @param {number} seenUntil The batches until then were on the screen, though their plan may not have been. */
  async #rebased(body, seenUntil) {
    const entries = await historySince(this.waveId, body.baseVersion ?? 0);
    const changes = changesIn(entries);
    const others = this.known.unknownAmong(changes).filter(({ kind, at }) => kind !== 'batch' || Date.parse(at) > seenUntil);
    if (others.length > 0) {
      await this.refresh();
      this.known.learn(others);
      const cause = others.some(isByHand) ? 'Someone else has changed this wave' : 'The orders of this wave have changed';
      throw amendmentRefusal(409, `${cause}, so your change was not made.`,
        [...others.map(change => change.text), 'Look at the new plan, and make your change again if it still holds.'], 'version-conflict');
    }
    return {
      ...body,
      baseVersion: entries.find(entry => entry.version != null)?.version ?? body.baseVersion,
      afterAmendment: changes.findLast(change => change.kind === 'amendment')?.subject ?? body.afterAmendment,
    };
  }

  /** @param {unknown} error */
  static #worded(error) {
    return error instanceof ApiError && error.errors.length > 0
      ? amendmentRefusal(error.status, 'This change cannot be made.', [...new Set(error.errors.map(fault => fault.message))])
      : error;
  }
}
