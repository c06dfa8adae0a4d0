using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.SetPartitioning;

/// <summary>
/// An even sample of the labels offered: those whose hash is under a threshold, which falls whenever there are too many.
/// Of the labels with the same jobs and last stop, it keeps the one that leaves first, and then the shortest.
/// </summary>
internal sealed class LabelSample(int most, ulong salt)
{
    private readonly Dictionary<ulong, Label> labels = [];
    private ulong threshold = ulong.MaxValue;

    public IReadOnlyCollection<Label> Labels => labels.Values;

    public bool IsComplete => threshold == ulong.MaxValue;

    public bool Wants(UInt128 jobs, in RouteLabel route, out ulong key)
    {
        key = Hashing.Scramble(Hashing.Scramble(Hashing.Scramble((ulong)jobs + salt) + (ulong)(jobs >> 64)) + (ulong)route.Place);
        if (key > threshold)
        {
            return false;
        }

        return !labels.TryGetValue(key, out var rival)
            || (route.Times.Leave, route.Distance).CompareTo((rival.Route.Times.Leave, rival.Route.Distance)) < 0;
    }

    public void Add(ulong key, Label label)
    {
        labels[key] = label;
        if (labels.Count > most)
        {
            threshold = threshold / 3 * 2;
            foreach (var dropped in labels.Keys.Where(known => known > threshold))
            {
                labels.Remove(dropped);
            }
        }
    }
}
