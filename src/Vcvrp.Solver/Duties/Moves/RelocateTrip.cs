using Vcvrp.Solver.Duties.Recreate;
using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Duties.Moves;

/// <summary>Gives a whole trip another turn, truck, depot or hired type.</summary>
internal sealed class RelocateTrip
{
    private readonly Problem problem;
    private readonly DutyParameters parameters;
    private readonly WorkingDuties current;
    private readonly SeededRandom random;
    private readonly Shortlist shortlist = new();
    private readonly NearDuties near;
    private readonly NewTripScan newTrips;
    private readonly DutyTrip moving;

    public RelocateTrip(SearchSpace space, DutyParameters parameters, WorkingDuties current, SeededRandom random)
    {
        (problem, this.parameters, this.current, this.random) = (space.Problem, parameters, current, random);
        near = new NearDuties(problem, parameters, current, random);
        newTrips = new NewTripScan(space, parameters, current, shortlist, random);
        moving = new DutyTrip(problem);
    }

    /// <summary>Moves it if that saves.</summary>
    public void Improve(int slot, int trip) => Move(slot, trip, ulong.MaxValue, noise: 0);

    /// <summary>Moves it to about the best other place, even at a loss, for the recreation to make use of.</summary>
    public void Shake(int slot, int trip, double noise)
    {
        var types = problem.VehicleTypes.Length;
        Move(slot, trip, types > 1 && random.Chance(parameters.PreferredTypeChance) ? 1UL << random.Below(types) : ulong.MaxValue, noise);
    }

    /// <summary>Adds a tour where it is cheapest on a vehicle of its type, if there is any such place.</summary>
    public void Add(Tour tour, bool isHurried)
    {
        moving.Become(tour);
        shortlist.Clear(double.PositiveInfinity);
        newTrips.Noise = 0;
        Place(tour.Type, tour.Type.Bit, isExhaustive: !isHurried, shunned: null);
    }

    private void Move(int slot, int trip, ulong types, double noise)
    {
        if (current[slot].Trips[trip].Locked is not null)
        {
            return;
        }

        var vehicle = current[slot].Vehicle;
        var without = current.Draft(vehicle).CopyFrom(current[slot]);
        moving.CopyFrom(without.Trips[trip]);
        without.RemoveTrip(trip);
        if (!current[slot].IsFeasible || !current.Evaluator.Evaluate(without))
        {
            current.Discard(without);
            return;
        }

        var saving = current.CostOf(current[slot]) - current.CostOf(without);
        current.Adopt(slot, without);
        shortlist.Clear(noise > 0 ? double.PositiveInfinity : saving - 1e-6);
        newTrips.Noise = noise;
        if (!Place(vehicle.Type, types, isExhaustive: false, (vehicle, trip)))
        {
            without.InsertTrip(trip, moving, vehicle.Type);
            current.Update(slot);
        }
    }

    private bool Place(VehicleType packedFor, ulong types, bool isExhaustive, (Vehicle Vehicle, int Trip)? shunned)
    {
        foreach (var type in problem.VehicleTypes)
        {
            newTrips.Weights[type.Index] = (types & type.Bit) != 0 && type.Hold.Covers(moving.Cargo) ? 1 : 0;
        }

        newTrips.Shunned = shunned is var (vehicle, turn) ? (vehicle.Index, turn, moving.Depot) : (-1, 0, 0);
        newTrips.Scan(TripOutline.Of(moving, problem, current.Evaluator), near.Of(moving.Stops[0], isExhaustive), isExhaustive);
        for (var left = isExhaustive ? parameters.MostExhaustiveTrials : parameters.MostTrials; left > 0; left--)
        {
            if (!shortlist.TryTakeEstimate(out var estimate))
            {
                break;
            }

            if (TryAdopt(estimate, packedFor, shortlist.Bound))
            {
                return true;
            }
        }

        return shortlist.Best is { } certain && TryAdopt(certain, packedFor, double.PositiveInfinity);
    }

    private bool TryAdopt(in DutyInsertion insertion, VehicleType packedFor, double ceiling)
    {
        var isHired = insertion.Slot == DutyInsertion.Hire;
        var draft = isHired ? current.Draft(insertion.Vehicle) : current.Draft(insertion.Vehicle).CopyFrom(current[insertion.Slot]);
        draft.InsertTrip(insertion.Trip, moving, packedFor).Depot = insertion.Depot;
        if (current.Evaluator.Evaluate(draft) && current.CostOf(draft) - (isHired ? 0 : current.CostOf(current[insertion.Slot])) < ceiling)
        {
            current.Adopt(isHired ? current.FreeSlot(insertion.Vehicle) : insertion.Slot, draft);
            return true;
        }

        current.Discard(draft);
        return false;
    }
}
