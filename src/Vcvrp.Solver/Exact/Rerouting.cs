using Vcvrp.Solver.Model;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Exact;

/// <summary>
/// Finishes a rounding by changing where its vehicles go: farther, until a <see cref="Squeeze"/> finds room for every unit,
/// and then less far, for as long as it still does.
/// </summary>
internal sealed class Rerouting(Problem problem, Corridor[] corridors, Dice dice)
{
    private const int MostExtensions = 3;
    private const int TriesForEachGain = 4;

    private readonly double[] lengthAt = Array.ConvertAll(problem.Destinations(), place => problem.Demands
        .Where(demand => demand.Place == place).Sum(demand => (double)demand.Quantity * problem.Items[demand.Item].Length));

    private IEnumerable<int> SetsOfPlaces => Enumerable.Range(1, (1 << lengthAt.Length) - 1);

    /// <param name="runs">The run of each tour.</param>
    /// <param name="tours">Tours that deliver all but a few units.</param>
    /// <param name="deadline">Ends the work with what it has gained.</param>
    /// <returns>Tours that deliver everything, or null.</returns>
    public Tour[]? Run(Corridor.Run[] runs, Tour[] tours, Deadline deadline)
    {
        foreach (var trial in EverFarther(runs).Take(1 + MostExtensions))
        {
            if (new Squeeze(problem, dice).Run(trial, tours, deadline) is { } squeezed)
            {
                return Shorten(trial, squeezed, deadline);
            }
        }

        return null;
    }

    private IEnumerable<Corridor.Run[]> EverFarther(Corridor.Run[] runs)
    {
        for (var trial = runs; trial is not null; trial = Extended(trial))
        {
            yield return trial;
        }
    }

    /// <summary>The cheapest way to have one more vehicle call at the places that are shortest of room.</summary>
    private Corridor.Run[]? Extended(Corridor.Run[] runs)
    {
        var tightest = SetsOfPlaces.Where(set => runs.Any(run => (run.Places & set) == 0))
            .OrderByDescending(set => Fullness(runs, set)).FirstOrDefault();
        return Changes(runs)
            .Where(change => (change.From.Places & tightest) == 0 && (change.To.Places & tightest) != 0
                && (change.To.Places & change.From.Places) == change.From.Places)
            .OrderBy(change => change.AddedCost).ThenByDescending(change => change.To.Vehicle.Hold.MaxLength)
            .Select(change => change.AppliedTo(runs)).FirstOrDefault();
    }

    private Tour[] Shorten(Corridor.Run[] runs, Tour[] tours, Deadline deadline)
    {
        for (var gained = true; gained;)
        {
            gained = false;
            foreach (var trial in Shortenings(runs, tours).Take(TriesForEachGain).TakeWhile(_ => !deadline.HasPassed))
            {
                if (new Squeeze(problem, dice).Run(trial, tours, deadline) is { } squeezed)
                {
                    (runs, tours, gained) = (trial, squeezed, true);
                    break;
                }
            }
        }

        return tours;
    }

    /// <summary>For each pair of a route and a cheaper one, changes the vehicle with the fewest units to hand over.</summary>
    private IEnumerable<Corridor.Run[]> Shortenings(Corridor.Run[] runs, Tour[] tours) => Changes(runs)
        .Where(change => change.AddedCost < 0)
        .OrderBy(change => tours[change.Index].Parcels.Count(parcel => !change.To.Way.Stops.Contains(problem.Demands[parcel.Demand].Place)))
        .ThenBy(change => change.To.Vehicle.Hold.MaxLength)
        .ThenBy(change => change.AddedCost)
        .DistinctBy(change => (change.From.Places, change.To.Places))
        .Select(change => change.AppliedTo(runs))
        .Where(trial => SetsOfPlaces.All(set => Fullness(trial, set) <= 1));

    private IEnumerable<Change> Changes(Corridor.Run[] runs) => runs.SelectMany((run, index) => corridors
        .SelectMany(corridor => corridor.Runs).Where(other => other.Vehicle == run.Vehicle).Select(other => new Change(index, run, other)));

    /// <summary>The length of the units for a set of places, as a share of the lanes of the vehicles that call at any of them.</summary>
    private double Fullness(Corridor.Run[] runs, int set) =>
        lengthAt.Where((_, place) => (set >> place & 1) != 0).Sum()
        / runs.Sum(run => (run.Places & set) != 0 ? run.Vehicle.Hold.MaxLength : 0);

    private readonly record struct Change(int Index, Corridor.Run From, Corridor.Run To)
    {
        public double AddedCost => To.Cost - From.Cost;

        public Corridor.Run[] AppliedTo(Corridor.Run[] runs) => [.. runs[..Index], To, .. runs[(Index + 1)..]];
    }
}
