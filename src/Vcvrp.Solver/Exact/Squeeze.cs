using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Exact;

/// <summary>
/// Finds room for the last few units of a rounding. They are put aboard overhanging, and units are then moved and swapped between
/// lanes under annealing until nothing overhangs, which gathers the slack of the whole fleet. No vehicle goes anywhere new.
/// </summary>
internal sealed class Squeeze(Problem problem, Dice dice)
{
    private const int StepsPerUnit = 6000;
    private const int NearMiss = 3000;
    private const double FirstTemperature = 60;
    private const double LastTemperature = 3;

    private readonly List<Berth> berths = [];

    /// <param name="runs">Where each vehicle may go.</param>
    /// <param name="loaded">What each carries now. Units for other places come off.</param>
    /// <param name="deadline">Ends the attempt.</param>
    /// <returns>A tour for each run, perhaps an empty one, that together deliver everything; or null.</returns>
    public Tour[]? Run(IReadOnlyList<Corridor.Run> runs, IReadOnlyList<Tour> loaded, Deadline deadline)
    {
        var vehicles = loaded.Zip(runs, Board).ToList();
        var left = problem.UnitsByDemand();
        berths.ForEach(berth => berth.Units.ForEach(demand => left[demand]--));
        foreach (var demand in left.SelectMany((units, demand) => Enumerable.Repeat(demand, units)))
        {
            if (berths.Where(berth => berth.Admits[demand]).MaxBy(berth => berth.Free) is not { } roomiest)
            {
                return null;
            }

            Put(roomiest, demand);
        }

        if (berths.Sum(berth => (long)berth.Free) < 0 || !Resolve(deadline))
        {
            return null;
        }

        Tour[] tours = [.. runs.Zip(vehicles, ToTour)];
        var keepsVisits = tours.SelectMany(tour => tour.Stops).CountBy(stop => stop)
            .All(stop => stop.Value <= problem.Places[stop.Key].MaxVisits);
        return keepsVisits && tours.All(IsValid) ? tours : null;
    }

    private Berth[] Board(Tour tour, Corridor.Run run)
    {
        var hold = run.Vehicle.Hold;
        Berth[] lanes = [.. hold.Lanes.Select((lane, index) => new Berth(Array.ConvertAll(problem.Demands, demand =>
            run.Way.Stops.Contains(demand.Place) && run.Way.IsInTimeFor(demand) && (demand.Vehicles & run.Vehicle.Bit) != 0
            && (hold.LanesFor(problem.Items[demand.Item]) >> index & 1) != 0)) { Free = lane.Length })];
        foreach (var parcel in tour.Parcels.Where(parcel => lanes[parcel.Lane].Admits[parcel.Demand]))
        {
            Put(lanes[parcel.Lane], parcel.Demand);
        }

        berths.AddRange(lanes);
        return lanes;
    }

    /// <summary>A near miss gets further tries.</summary>
    private bool Resolve(Deadline deadline)
    {
        var overhang = Anneal(deadline);
        for (var tries = 0; overhang is > 0 and < NearMiss && tries < 4; tries++)
        {
            overhang = Anneal(deadline);
        }

        return overhang == 0;
    }

    /// <returns>The millimetres that still overhang.</returns>
    private long Anneal(Deadline deadline)
    {
        const int Stages = 200;
        var steps = (long)StepsPerUnit * berths.Sum(berth => berth.Units.Count) / Stages;
        var overhang = berths.Sum(berth => (long)Overhang(berth.Free));
        for (var stage = 0; stage < Stages && overhang > 0 && !deadline.HasPassed; stage++)
        {
            var temperature = FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, (double)stage / Stages);
            for (var step = 0; step < steps && overhang > 0; step++)
            {
                // A lane that overhangs keeps the turn for a while, since only its moves can gain.
                var from = berths[dice.Below(berths.Count)];
                for (var tries = from.Free < 0 ? 32 : 1; tries > 0 && overhang > 0; tries--, step++)
                {
                    overhang += Step(from, berths[dice.Below(berths.Count)], temperature);
                }
            }
        }

        return overhang;
    }

    /// <returns>The change in overhang.</returns>
    private int Step(Berth from, Berth to, double temperature)
    {
        if (from == to || from.Units.Count == 0)
        {
            return 0;
        }

        // One past the last unit stands for a move with nothing in return.
        var (given, slot) = (from.Units[dice.Below(from.Units.Count)], dice.Below(to.Units.Count + 1));
        var returned = slot < to.Units.Count ? to.Units[slot] : -1;
        if (!to.Admits[given] || (returned >= 0 && !from.Admits[returned]))
        {
            return 0;
        }

        var shifted = Length(given) - (returned < 0 ? 0 : Length(returned));
        var change = Overhang(from.Free + shifted) + Overhang(to.Free - shifted) - Overhang(from.Free) - Overhang(to.Free);
        if (change > 0 && (change > 12 * temperature || !dice.Chance(Math.Exp(-change / temperature))))
        {
            return 0;
        }

        Move(given, from, to);
        if (returned >= 0)
        {
            Move(returned, to, from);
        }

        return change;
    }

    private static int Overhang(int free) => Math.Max(0, -free);

    private int Length(int demand) => problem.Items[problem.Demands[demand].Item].Length;

    private void Put(Berth berth, int demand)
    {
        berth.Units.Add(demand);
        berth.Free -= Length(demand);
    }

    private void Move(int demand, Berth from, Berth to)
    {
        from.Units.Remove(demand);
        from.Free += Length(demand);
        Put(to, demand);
    }

    private Tour ToTour(Corridor.Run run, Berth[] lanes) =>
        run.Carrying(problem, [.. lanes.SelectMany((berth, lane) => berth.Units.Select(demand => new Parcel(demand, 1, lane)))]);

    /// <summary>The annealing knows only lengths, so weights and counts are checked at the end.</summary>
    private bool IsValid(Tour tour) => tour.CanBeDriven(problem) && tour.Vehicle.Hold.Covers(problem.CargoOf(tour.Parcels))
        && tour.Parcels.GroupBy(parcel => tour.Vehicle.Hold.Lanes[parcel.Lane].Deck)
            .All(deck => problem.CargoOf([.. deck]).Weight <= tour.Vehicle.Hold.DeckWeights[deck.Key]);

    /// <summary>One <see cref="Lane"/> of one vehicle, and the demands that may stand in it.</summary>
    private sealed class Berth(bool[] admits)
    {
        public bool[] Admits { get; } = admits;

        public List<int> Units { get; } = [];

        public int Free { get; set; }
    }
}
