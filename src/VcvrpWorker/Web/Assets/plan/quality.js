// What is proven about a plan, in the words that PlanQuality.cs has for the terminal and the workbook.
import { listed, number } from '../common/format.js';

/** Above this, a gap says more about the bound than about the plan, and would be mistaken for waste. */
const widestGapQuoted = 0.05;

/** Figures are rounded so that they claim less than is proven, never more.
 * @param {Plan} plan @returns {{ verdict: string, proof: string, isClose: boolean }} */
export function qualityOf({ summary: { optimal, gap, lowerBound, algorithm }, trips }) {
  const fixed = [...trips.some(trip => trip.dispatched) ? ['dispatched'] : [], ...trips.some(trip => trip.pinned) ? ['pinned'] : []];
  const keeping = fixed.length > 0 ? `keeps the ${listed(fixed)} trips` : '';
  if (optimal) {
    return { verdict: 'Best possible', proof: `No plan ${keeping && `that ${keeping} `}is better.`, isClose: true };
  }
  const found = algorithm === 'dpm-mst' ? 'Quick plan' : 'Best found';
  if (gap == null || lowerBound == null) {
    return { verdict: found, proof: 'Nothing is proven about its cost.', isClose: false };
  }
  const noRival = `No plan that ${keeping && `${keeping} and `}delivers as much with no more vehicles`;
  if (gap <= widestGapQuoted) {
    const saving = (Math.ceil(Math.round(gap * 1e6) / 1000) / 10).toFixed(1);
    return { verdict: 'Near the cheapest', proof: `${noRival} saves ${gap > 0 ? `over ${saving}%` : 'anything'}.`, isClose: true };
  }
  const floor = number(lowerBound >= 100 ? Math.floor(lowerBound) : Math.floor(lowerBound * 100) / 100);
  const outlook = algorithm === 'dpm-mst' ? 'A search often finds a cheaper plan.' : 'This plan may already be the best.';
  return { verdict: found, proof: `${noRival} costs under ${floor}. That is a floor, not a saving to expect. ${outlook}`, isClose: false };
}
