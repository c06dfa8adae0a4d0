namespace Vcvrp.Solver.Model;

/// <summary>The solutions that have been the best, to go back to if a later one proves invalid. Their number is bounded.</summary>
internal sealed class Milestones(Solution first)
{
    public const int Most = 32;

    private readonly List<Solution> kept = [first];

    /// <summary>From the latest down to the first.</summary>
    public IEnumerable<Solution> BestFirst => Enumerable.Reverse(kept);

    public void Add(Solution solution)
    {
        kept.Add(solution);
        if (kept.Count > Most)
        {
            // The one whose neighbours are closest in cost is missed least.
            kept.RemoveAt(Enumerable.Range(1, Most - 1).MinBy(index => Math.Abs(kept[index - 1].Cost - kept[index + 1].Cost)));
        }
    }
}
