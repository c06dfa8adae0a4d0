using System.Runtime.InteropServices;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Timing;

/// <summary>Says when one driver can do all that another can, as soon and as cheaply.</summary>
internal readonly struct Dominance(TimeRules rules, bool byCost, bool byDuration)
{
    private readonly bool bySpan = rules.DailySpan < Measures.Unlimited;
    private readonly bool byDailyDriving = rules.DailyDriving < Measures.Unlimited;
    private readonly bool byDrivingSinceBreak = rules.DrivingBeforeBreak < Measures.Unlimited;

    /// <summary>Adds a label to some of which none dominates another, and keeps that so.</summary>
    public void Add(List<DriverLabel> labels, in DriverLabel label)
    {
        var known = CollectionsMarshal.AsSpan(labels);
        foreach (ref readonly var other in known)
        {
            if (Holds(other, label))
            {
                return;
            }
        }

        var kept = 0;
        for (var index = 0; index < known.Length; index++)
        {
            if (!Holds(label, known[index]) && kept++ != index)
            {
                known[kept - 1] = known[index];
            }
        }

        labels.RemoveRange(kept, labels.Count - kept);
        labels.Add(label);
    }

    private bool Holds(in DriverLabel one, in DriverLabel other)
    {
        // A driver who is this far ahead on every clock that matters has as long to pause in.
        var lead = other.Now.Time - one.Now.Time;
        lead = byDuration ? Math.Min(lead, other.Now.Duration - one.Now.Duration) : lead;
        if (lead < 0 || one.DrivingAhead > other.DrivingAhead || (byCost && one.SettledCost > other.SettledCost)
            || (byDuration && one.LatestTripStart < other.LatestTripStart))
        {
            return false;
        }

        if (lead >= rules.Rest)
        {
            return true;
        }

        if ((byDailyDriving && one.DrivenToday > other.DrivenToday) || (bySpan && one.LatestDayStart < other.LatestDayStart))
        {
            return false;
        }

        lead = bySpan ? Math.Min(lead, other.Now.Span - one.Now.Span) : lead;
        var isAsFresh = !byDrivingSinceBreak || (one.DrivenSinceBreak <= other.DrivenSinceBreak && one.BreakEnds.IsAtMost(other.BreakEnds));
        return lead >= (isAsFresh ? 0 : rules.Break);
    }
}
