using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Annealing;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// Finds room for the last few units of a rounding. They are put aboard overhanging, and units are then moved and swapped between
/// lanes under annealing until nothing overhangs, which gathers the slack of the whole fleet. No vehicle goes anywhere new.
/// </summary>
internal sealed class LaneRepacker(Problem problem, SeededRandom random)
{
    private readonly LaneParameters parameters = problem.Parameters.Lanes;
    private readonly LoadOracle oracle = new(problem);
    private readonly List<LaneLoad> laneLoads = [];

    /// <param name="options">Where each vehicle may go.</param>
    /// <param name="loaded">What each carries now. Units for other places come off.</param>
    /// <param name="deadline">Ends the attempt.</param>
    /// <returns>A tour for each option, perhaps an empty one, that together deliver everything; or null.</returns>
    public Tour[]? Run(IReadOnlyList<TripOption> options, IReadOnlyList<Tour> loaded, Deadline deadline)
    {
        var vehicles = loaded.Zip(options, Board).ToList();
        var left = problem.UnitsByDemand();
        laneLoads.ForEach(laneLoad => laneLoad.Units.ForEach(demand => left[demand]--));
        foreach (var demand in left.SelectMany((units, demand) => Enumerable.Repeat(demand, units)))
        {
            if (laneLoads.Where(laneLoad => laneLoad.Admits[demand]).MaxBy(laneLoad => laneLoad.Free) is not { } roomiest)
            {
                return null;
            }

            Put(roomiest, demand);
        }

        if (laneLoads.Sum(laneLoad => (long)laneLoad.Free) < 0 || !Resolve(deadline))
        {
            return null;
        }

        Tour[] tours = [.. options.Zip(vehicles, ToTour)];
        var keepsVisits = tours.SelectMany(tour => tour.Stops).CountBy(stop => stop)
            .All(stop => stop.Value <= problem.Places[stop.Key].MaxVisits);
        return keepsVisits && tours.All(IsValid) ? tours : null;
    }

    private LaneLoad[] Board(Tour tour, TripOption option)
    {
        var hold = option.Type.Hold;
        bool[] Admitted(int lane) =>
            Array.ConvertAll(problem.Demands, demand => option.Serves(demand) && hold.Admits(problem.Items[demand.Item], lane));
        LaneLoad[] lanes = [.. hold.Lanes.Select((lane, index) => new LaneLoad(Admitted(index)) { Free = lane.Length })];
        foreach (var parcel in tour.Parcels.Where(parcel => lanes[parcel.Lane].Admits[parcel.Demand]))
        {
            Put(lanes[parcel.Lane], parcel.Demand);
        }

        laneLoads.AddRange(lanes);
        return lanes;
    }

    /// <summary>A near miss gets further tries.</summary>
    private bool Resolve(Deadline deadline)
    {
        var overhang = Anneal(deadline);
        for (var tries = 0; overhang > 0 && overhang < parameters.RepackingNearMiss && tries < 4; tries++)
        {
            overhang = Anneal(deadline);
        }

        return overhang == 0;
    }

    /// <returns>The millimetres that still overhang.</returns>
    private long Anneal(Deadline deadline)
    {
        const int Stages = 200;
        var cooling = new CoolingSchedule(Scale: 1, parameters.FirstRepackingTemperature, parameters.LastRepackingTemperature);
        var steps = (long)parameters.RepackingStepsPerUnit * laneLoads.Sum(laneLoad => laneLoad.Units.Count) / Stages;
        var overhang = laneLoads.Sum(laneLoad => (long)Overhang(laneLoad.Free));
        for (var stage = 0; stage < Stages && overhang > 0 && !deadline.HasPassed; stage++)
        {
            var temperature = cooling.At((double)stage / Stages);
            for (var step = 0; step < steps && overhang > 0; step++)
            {
                // A lane that overhangs keeps the turn for a while, since only its moves can gain.
                var from = laneLoads[random.Below(laneLoads.Count)];
                for (var tries = from.Free < 0 ? 32 : 1; tries > 0 && overhang > 0; tries--, step++)
                {
                    overhang += Step(from, laneLoads[random.Below(laneLoads.Count)], temperature);
                }
            }
        }

        return overhang;
    }

    /// <returns>The change in overhang.</returns>
    private int Step(LaneLoad from, LaneLoad to, double temperature)
    {
        if (from == to || from.Units.Count == 0)
        {
            return 0;
        }

        // One past the last unit stands for a move with nothing in return.
        var (given, slot) = (from.Units[random.Below(from.Units.Count)], random.Below(to.Units.Count + 1));
        var returned = slot < to.Units.Count ? to.Units[slot] : -1;
        if (!to.Admits[given] || (returned >= 0 && !from.Admits[returned]))
        {
            return 0;
        }

        var shifted = Length(given) - (returned < 0 ? 0 : Length(returned));
        var change = Overhang(from.Free + shifted) + Overhang(to.Free - shifted) - Overhang(from.Free) - Overhang(to.Free);
        if (change > 0 && (change > 12 * temperature || !random.Chance(Math.Exp(-change / temperature))))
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

    private int Length(int demand) => problem.ItemOf(demand).Length;

    private void Put(LaneLoad laneLoad, int demand)
    {
        laneLoad.Units.Add(demand);
        laneLoad.Free -= Length(demand);
    }

    private void Move(int demand, LaneLoad from, LaneLoad to)
    {
        from.Units.Remove(demand);
        from.Free += Length(demand);
        Put(to, demand);
    }

    private Tour ToTour(TripOption option, LaneLoad[] lanes) =>
        option.Carrying(problem, [.. lanes.SelectMany((laneLoad, lane) => laneLoad.Units.Select(demand => new Parcel(demand, 1, lane)))]);

    /// <summary>The annealing knows only lengths, so every other rule is checked at the end.</summary>
    private bool IsValid(Tour tour) => tour.CanBeDriven(problem) && oracle.FitsAsLaidOut(tour.Type, tour.CargoByStop(problem));

    /// <summary>One <see cref="Lane"/> of one vehicle, and the demands that may stand in it.</summary>
    private sealed class LaneLoad(bool[] admits)
    {
        public bool[] Admits { get; } = admits;

        public List<int> Units { get; } = [];

        public int Free { get; set; }
    }
}
