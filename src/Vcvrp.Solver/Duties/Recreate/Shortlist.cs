using System.Runtime.InteropServices;

namespace Vcvrp.Solver.Duties.Recreate;

/// <summary>
/// The insertions that pass the quick filters. Where those are exact only the best is kept; the others have an estimated score, and
/// wait to be tried.
/// </summary>
internal sealed class Shortlist
{
    private readonly List<DutyInsertion> estimates = [];

    /// <summary>Only a lower score is of interest.</summary>
    public double Bound { get; private set; }

    public DutyInsertion? Best { get; private set; }

    public void Clear(double ceiling)
    {
        estimates.Clear();
        (Bound, Best) = (ceiling, null);
    }

    /// <summary>It must score under the <see cref="Bound"/>.</summary>
    public void Add(in DutyInsertion insertion, bool isCertain)
    {
        if (isCertain)
        {
            (Bound, Best) = (insertion.Score, insertion);
        }
        else
        {
            estimates.Add(insertion);
        }
    }

    /// <summary>Takes out the most promising estimate, if any promises to beat the best.</summary>
    public bool TryTakeEstimate(out DutyInsertion next)
    {
        var open = CollectionsMarshal.AsSpan(estimates);
        var (least, at) = (Bound, -1);
        for (var index = 0; index < open.Length; index++)
        {
            if (open[index].Score < least)
            {
                (least, at) = (open[index].Score, index);
            }
        }

        next = at < 0 ? default : open[at];
        if (at >= 0)
        {
            open[at] = open[^1];
            estimates.RemoveAt(open.Length - 1);
        }

        return at >= 0;
    }
}
