using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>
/// A few item types that stand for all. Among types that the same lanes let in, dual prices are nearly linear in length, so a unit
/// counts as a blend of the grades next shorter and next longer. That adds rows up, so a relaxation stays one, and is far smaller.
/// </summary>
internal sealed class LengthGrades
{
    private readonly (int Grade, double Share)[][] blends;

    /// <param name="problem">Whose item types to grade.</param>
    /// <param name="spacing">How far two grades may lie apart, as a share of the shorter. With 0, each item type is a grade.</param>
    public LengthGrades(Problem problem, double spacing)
    {
        blends = new (int, double)[problem.Items.Length][];
        string LanesFor(Item item) => string.Join(',', problem.VehicleTypes.Select(type => type.Hold.LanesFor(item)));
        foreach (var alike in problem.Items.GroupBy(LanesFor))
        {
            Grade([.. alike.OrderBy(item => item.Length)], spacing);
        }
    }

    public int Count { get; private set; }

    public (int Grade, double Share)[] Of(int item) => blends[item];

    private void Grade(Item[] shortestFirst, double spacing)
    {
        var last = 0;
        blends[shortestFirst[last].Index] = [(Count++, 1)];
        for (var next = 1; next < shortestFirst.Length; next++)
        {
            var (shorter, longer) = (shortestFirst[last].Length, shortestFirst[next].Length);
            if (next + 1 < shortestFirst.Length && shortestFirst[next + 1].Length < shorter * (1 + spacing))
            {
                continue;
            }

            foreach (var between in shortestFirst[(last + 1)..next])
            {
                var share = (double)(between.Length - shorter) / Math.Max(1, longer - shorter);
                blends[between.Index] = [(Count - 1, 1 - share), (Count, share)];
            }

            (blends[shortestFirst[next].Index], last) = ([(Count++, 1)], next);
        }
    }
}
