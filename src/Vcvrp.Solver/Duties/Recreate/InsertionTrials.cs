using System.Runtime.InteropServices;
using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties.Recreate;

/// <summary>Packs and schedules the most promising insertions of a shortlist on drafts, and makes the best.</summary>
internal sealed class InsertionTrials(DutyParameters parameters, WorkingDuties current, WaitingUnits waiting, Shortlist shortlist)
{
    private readonly List<Parcel> chosen = [];
    private Duty? draft;

    /// <summary>The most reloads that an insertion may add to a trip.</summary>
    public int MostNewReloads { get; set; }

    public bool MayExceedRange { get; set; }

    /// <summary>Leaves the shortlist with its best insertion, if any works.</summary>
    public void TryEstimates(int place, int mostTrials)
    {
        draft = null;
        for (var left = mostTrials; left > 0 && shortlist.TryTakeEstimate(out var estimate); left--)
        {
            if (Try(estimate, place) is not { } trial)
            {
                continue;
            }

            var added = current.CostOf(trial) - (estimate.Slot == DutyInsertion.Hire ? 0 : current.CostOf(current[estimate.Slot]));
            if (added * waiting.WeightOfTaken < shortlist.Bound)
            {
                shortlist.Add(estimate with { Score = added * waiting.WeightOfTaken }, isCertain: true);
                chosen.Clear();
                chosen.AddRange(waiting.Taken);
                (trial, draft, left) = (draft, trial, Math.Min(left, parameters.MostTrialsAfterSuccess + 1));
            }

            if (trial is not null)
            {
                current.Discard(trial);
            }
        }
    }

    /// <summary>The best insertion has a draft if it had to be tried, and is otherwise made in place.</summary>
    public void Apply(in DutyInsertion insertion, int place)
    {
        var slot = insertion.Slot == DutyInsertion.Hire ? current.FreeSlot(insertion.Vehicle) : insertion.Slot;
        if (draft is not null)
        {
            current.Adopt(slot, draft);
            Settle(CollectionsMarshal.AsSpan(chosen));
            return;
        }

        if (waiting.IsIndivisible)
        {
            waiting.TakeAll();
        }
        else
        {
            waiting.Take(insertion.Vehicle.Type, Aboard(insertion));
        }

        Load(insertion.Slot == DutyInsertion.Hire ? current.Edit(slot).Clear(insertion.Vehicle) : current.Edit(slot), insertion, place);
        current.Update(slot);
        Settle(waiting.Taken);
    }

    /// <returns>A draft of the duty with as many of the units as it takes there; null if that is none.</returns>
    private Duty? Try(in DutyInsertion insertion, int place)
    {
        var (trial, type) = (current.Draft(insertion.Vehicle), insertion.Vehicle.Type);
        for (var any = waiting.Take(type, Aboard(insertion)); any; any = waiting.TakeFewer())
        {
            var isHired = insertion.Slot == DutyInsertion.Hire;
            Load(isHired ? trial.Clear(insertion.Vehicle) : trial.CopyFrom(current[insertion.Slot]), insertion, place);
            if (current.Evaluator.Evaluate(trial) || (MayExceedRange && trial.Fault == DutyFault.Range))
            {
                return trial;
            }

            if (trial.Fault != DutyFault.Load && (trial.Fault != DutyFault.Time || type.Time.PerUnit + type.ReloadTime == 0))
            {
                break;
            }
        }

        current.Discard(trial);
        return null;
    }

    private Cargo Aboard(in DutyInsertion insertion) =>
        insertion.After == DutyInsertion.NewTrip ? default : current[insertion.Slot].Trips[insertion.Trip].Cargo;

    private void Load(Duty duty, in DutyInsertion insertion, int place)
    {
        var trip = insertion.After == DutyInsertion.NewTrip ? duty.InsertTrip(insertion.Trip, insertion.Depot) : duty.Trips[insertion.Trip];
        if (insertion.After != DutyInsertion.ExistingStop)
        {
            trip.InsertStop(Math.Max(0, insertion.After), place);
        }

        foreach (var parcel in waiting.Taken)
        {
            trip.Load(parcel);
        }

        trip.Reloads += MostNewReloads;
    }

    private void Settle(ReadOnlySpan<Parcel> loaded)
    {
        foreach (var parcel in loaded)
        {
            current.Unassigned.Add(parcel.Demand, -parcel.Quantity);
        }
    }
}
