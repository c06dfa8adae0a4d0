using System.Runtime.InteropServices;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Replanning;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Duties.State;

/// <summary>
/// The duties that one thread works on, by slot, and their totals. Each truck has the slot of its index, and hired vehicles take those
/// after. An iteration edits copies, and ends with <see cref="Commit"/> or <see cref="Rollback"/>.
/// </summary>
internal sealed class WorkingDuties
{
    private readonly SearchSpace space;
    private readonly Problem problem;
    private readonly List<Duty> duties = [];
    private readonly List<Duty?> committed = [];
    private readonly List<DutyFigures> bySlot = [];
    private readonly List<int> touched = [];
    private readonly Stack<Duty> spares = [];
    private readonly int[] used;
    private DutyFigures total;
    private DutyFigures totalBefore;
    private ulong? typesToSpare;

    public WorkingDuties(SearchSpace space, Solution start)
    {
        (this.space, problem, used) = (space, space.Problem, new int[space.Problem.VehicleTypes.Length]);
        (Evaluator, Unassigned, Visits) = (new DutyEvaluator(problem), new UnassignedPool(space), new DutyVisits(problem));
        foreach (var (vehicle, tours) in DutyTotals.ByVehicle(problem, start.Tours))
        {
            var slot = AddSlot(vehicle);
            Edit(slot).Become(vehicle, tours);
            Update(slot);
        }

        Unassigned.Reset(start.Left.Select((left, demand) => new Parcel(demand, left)).Where(parcel => parcel.Quantity > 0));
        Commit();
    }

    public DutyEvaluator Evaluator { get; }

    public UnassignedPool Unassigned { get; }

    public DutyVisits Visits { get; }

    public int Slots => duties.Count;

    public ReadOnlySpan<int> Touched => CollectionsMarshal.AsSpan(touched);

    /// <summary>What annealing lowers: with what is held, the penalties, and the credit for trips that a replan keeps.</summary>
    public double Cost =>
        total.Cost + Unassigned.HoldCost + Penalties.Of(total.Overtime, total.ExcessLoad) + Penalties.PerMissingLeg * total.MissingLegs;

    /// <summary>Whether any duty breaks a rule that has a price.</summary>
    public bool IsPenalised => total.Late + total.Overloaded + total.MissingLegs > 0;

    public DutyPenalties Penalties => Evaluator.Penalties;

    /// <summary>How many duties have overtime.</summary>
    public int Late => total.Late;

    /// <summary>How many have excess load.</summary>
    public int Overloaded => total.Overloaded;

    public int Vehicles => total.Vehicles;

    public int Trips => total.Trips;

    public int Stops => total.Stops;

    /// <summary>But for what <see cref="Penalties"/> pay for.</summary>
    public bool IsFeasible => total.Infeasible == 0 && problem.FleetAllows(used);

    /// <summary>The types of which the fleet limits allow one more trip, a bit each.</summary>
    public ulong TypesToSpare => typesToSpare ??= FindTypesToSpare();

    public Duty this[int slot] => duties[slot];

    public bool IsTouched(int slot) => committed[slot] is not null;

    /// <summary>A duty's share of <see cref="Cost"/>.</summary>
    public double CostOf(Duty duty) => UnpenalisedCostOf(duty) + Penalties.Of(duty);

    public double CreditOf(Duty duty, DutyTrip trip) =>
        space.Stability is { } stability
        && stability.Knows(Stability.Signature(duty.Vehicle, trip.Depot, trip.Stops, trip.Parcels, trip.Reloads))
            ? stability.Bonus
            : 0;

    /// <summary>Whether one more trip may stop at a place.</summary>
    public bool MayVisit(int place)
    {
        var spare = problem.Places[place].MaxVisits;
        if (spare < int.MaxValue)
        {
            spare -= Visits.SlotsAt(place).Length;
            foreach (var slot in Touched)
            {
                spare += DutyVisits.Count(committed[slot]!, place) - DutyVisits.Count(duties[slot], place);
            }
        }

        return spare > 0;
    }

    /// <summary>The duty to edit in place. Call <see cref="Update"/> afterwards.</summary>
    public Duty Edit(int slot) => IsTouched(slot) ? duties[slot] : Replace(slot, Draft(duties[slot].Vehicle).CopyFrom(duties[slot]));

    public void Update(int slot)
    {
        Evaluator.Evaluate(duties[slot]);
        Record(slot);
    }

    /// <summary>An empty duty outside the solution, to try an edit on. <see cref="Adopt"/> it or <see cref="Discard"/> it.</summary>
    public Duty Draft(Vehicle vehicle) => spares.TryPop(out var spare) ? spare.Clear(vehicle) : new Duty(problem, vehicle);

    public void Discard(Duty draft) => spares.Push(draft);

    /// <summary>Puts a draft that has been evaluated in a slot's place.</summary>
    public void Adopt(int slot, Duty draft)
    {
        Replace(slot, draft);
        Record(slot);
    }

    /// <summary>One that has no trip, for a hired vehicle.</summary>
    public int FreeSlot(Vehicle hired)
    {
        for (var slot = problem.Fleet.Trucks.Length; slot < Slots; slot++)
        {
            if (bySlot[slot].Trips == 0)
            {
                return slot;
            }
        }

        return AddSlot(hired);
    }

    public void Commit()
    {
        foreach (var slot in Touched)
        {
            Visits.Replace(slot, committed[slot]!, duties[slot]);
            Discard(committed[slot]!);
            committed[slot] = null;
            foreach (var trip in duties[slot].Trips)
            {
                trip.IsRuined = false;
            }
        }

        touched.Clear();
        Unassigned.Commit();
        totalBefore = total;
    }

    public void Rollback()
    {
        foreach (var slot in Touched)
        {
            Discard(duties[slot]);
            (duties[slot], committed[slot]) = (committed[slot]!, null);
            Record(slot);
        }

        touched.Clear();
        Unassigned.Rollback();
        total = totalBefore;
    }

    public Solution ToSolution() => new(problem, [.. duties.SelectMany(duty => duty.ToTours())]);

    private double UnpenalisedCostOf(Duty duty)
    {
        var cost = duty.Cost + (duty.AddsVehicle ? space.VehiclePenalty : 0);
        foreach (var trip in space.Stability is null ? [] : duty.Trips)
        {
            cost -= CreditOf(duty, trip);
        }

        return cost;
    }

    private Duty Replace(int slot, Duty duty)
    {
        if (IsTouched(slot))
        {
            Discard(duties[slot]);
        }
        else
        {
            committed[slot] = duties[slot];
            touched.Add(slot);
        }

        return duties[slot] = duty;
    }

    private int AddSlot(Vehicle vehicle)
    {
        duties.Add(new Duty(problem, vehicle));
        committed.Add(null);
        bySlot.Add(default);
        return Slots - 1;
    }

    private void Record(int slot)
    {
        var (duty, old) = (duties[slot], bySlot[slot]);
        var now = bySlot[slot] = DutyFigures.Of(duty, UnpenalisedCostOf(duty));
        total = total.Replacing(old, now);
        if ((old.Trips, old.Type) != (now.Trips, now.Type))
        {
            used[old.Type] -= old.Trips;
            used[now.Type] += now.Trips;
            typesToSpare = null;
        }
    }

    /// <summary>A limit that is broken for the moment bars only the types that would add to it.</summary>
    private ulong FindTypesToSpare()
    {
        var types = ulong.MaxValue;
        foreach (var limit in problem.FleetLimits)
        {
            var slack = Math.Max(0, limit.Slack(used)) + FleetLimit.Tolerance;
            for (var type = 0; type < used.Length; type++)
            {
                types &= limit.Weights[type] > slack ? ~(1UL << type) : types;
            }
        }

        return types;
    }
}
