using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// Finishes a rounding by changing where its vehicles go: farther, until a <see cref="LaneRepacker"/> finds room for every unit,
/// and then less far, for as long as it still does.
/// </summary>
internal sealed class Rerouting(Problem problem, StopSet[] stopSets, SeededRandom random)
{
    private readonly double[] lengthAt = Array.ConvertAll(problem.Destinations(), place => problem.Demands
        .Where(demand => demand.Place == place).Sum(demand => (double)demand.Quantity * problem.Items[demand.Item].Length));

    private IEnumerable<int> SetsOfPlaces => Enumerable.Range(1, (1 << lengthAt.Length) - 1);

    /// <param name="options">The option of each tour.</param>
    /// <param name="tours">Tours that deliver all but a few units.</param>
    /// <param name="deadline">Ends the work with what it has gained.</param>
    /// <returns>Tours that deliver everything, or null.</returns>
    public Tour[]? Run(TripOption[] options, Tour[] tours, Deadline deadline)
    {
        foreach (var trial in EverFarther(options).Take(1 + problem.Parameters.Lanes.MostTripExtensions))
        {
            if (new LaneRepacker(problem, random).Run(trial, tours, deadline) is { } repacked)
            {
                return Shorten(trial, repacked, deadline);
            }
        }

        return null;
    }

    private IEnumerable<TripOption[]> EverFarther(TripOption[] options)
    {
        for (var trial = options; trial is not null; trial = Extended(trial))
        {
            yield return trial;
        }
    }

    /// <summary>The cheapest way to have one more vehicle call at the places that are shortest of room.</summary>
    private TripOption[]? Extended(TripOption[] options)
    {
        var tightest = SetsOfPlaces.Where(set => options.Any(option => (option.Places & set) == 0))
            .OrderByDescending(set => Fullness(options, set)).FirstOrDefault();
        return Changes(options)
            .Where(change => (change.From.Places & tightest) == 0 && (change.To.Places & tightest) != 0)
            .Where(change => (change.To.Places & change.From.Places) == change.From.Places)
            .OrderBy(change => change.AddedCost).ThenByDescending(change => change.To.Type.Hold.MaxLength)
            .Select(change => change.AppliedTo(options)).FirstOrDefault();
    }

    private Tour[] Shorten(TripOption[] options, Tour[] tours, Deadline deadline)
    {
        for (var gained = true; gained;)
        {
            gained = false;
            var trials = Shortenings(options, tours).Take(problem.Parameters.Lanes.ShorteningsToTry);
            foreach (var trial in trials.TakeWhile(_ => !deadline.HasPassed))
            {
                if (new LaneRepacker(problem, random).Run(trial, tours, deadline) is { } repacked)
                {
                    (options, tours, gained) = (trial, repacked, true);
                    break;
                }
            }
        }

        return tours;
    }

    /// <summary>For each pair of a route and a cheaper one, changes the vehicle with the fewest units to hand over.</summary>
    private IEnumerable<TripOption[]> Shortenings(TripOption[] options, Tour[] tours) => Changes(options)
        .Where(change => change.AddedCost < 0)
        .OrderBy(change => ParcelsOffRoute(tours[change.Index], change.To))
        .ThenBy(change => change.To.Type.Hold.MaxLength)
        .ThenBy(change => change.AddedCost)
        .DistinctBy(change => (change.From.Places, change.To.Places))
        .Select(change => change.AppliedTo(options))
        .Where(trial => SetsOfPlaces.All(set => Fullness(trial, set) <= 1));

    private int ParcelsOffRoute(Tour tour, TripOption option) =>
        tour.Parcels.Count(parcel => !option.Sequence.Stops.Contains(problem.Demands[parcel.Demand].Place));

    private IEnumerable<Change> Changes(TripOption[] options) => options.SelectMany((option, index) => stopSets
        .SelectMany(stopSet => stopSet.Options)
        .Where(other => other.Type == option.Type)
        .Select(other => new Change(index, option, other)));

    /// <summary>The length of the units for a set of places, as a share of the lanes of the vehicles that call at any of them.</summary>
    private double Fullness(TripOption[] options, int set) =>
        lengthAt.Where((_, place) => (set >> place & 1) != 0).Sum()
        / options.Sum(option => (option.Places & set) != 0 ? option.Type.Hold.MaxLength : 0);

    private readonly record struct Change(int Index, TripOption From, TripOption To)
    {
        public double AddedCost => To.Cost - From.Cost;

        public TripOption[] AppliedTo(TripOption[] options) => [.. options[..Index], To, .. options[(Index + 1)..]];
    }
}
