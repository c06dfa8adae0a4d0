using System.Collections.Immutable;

namespace Vcvrp.Dispatch.Tests.Days;

/// <summary>What a wave should be, going by the messages that were accepted. It shares no code with the store.</summary>
internal sealed class WaveModel(string id, DateTimeOffset departure)
{
    public string Id => id;

    /// <summary>What its own batches say.</summary>
    public DateTimeOffset Departure => departure;

    public Dictionary<string, PlanRequest> Batches { get; } = [];

    /// <summary>Units that were carried in or out, in order.</summary>
    public List<Transfer> Transfers { get; } = [];

    public List<Trip> Dispatched { get; } = [];

    public AmendedTerms Terms { get; set; } = new();

    public Stack<StandingChange> Standing { get; } = [];

    public List<DispatchPlanReady> Plans { get; } = [];

    /// <summary>Since the newest plan, a move or an undo has changed its trips in ways that the model does not follow.</summary>
    public bool HasUnpublishedTrips { get; set; }

    /// <summary>After that, which of the wave's earlier times holds depends on when its batches came.</summary>
    public bool HasUndonePostponement { get; set; }

    public IEnumerable<Trip> OpenTrips =>
        (Plans.LastOrDefault()?.Trips ?? []).ExceptBy(Dispatched.Select(trip => trip.TripId), trip => trip.TripId);

    public IEnumerable<Pin> OpenPins => Terms.Pins.ExceptBy(Dispatched.Select(trip => trip.TripId), pin => pin.TripId);

    public List<string> Cancelled => Corrected(Terms.Cancelled);

    /// <summary>The units that are neither cancelled nor carried away.</summary>
    public List<string> Ordered => Transfers.Aggregate(
        Corrected(Cargo.Of(Batches.Values.SelectMany(batch => batch.Orders))),
        (units, transfer) => transfer.To == this ? units.Plus(Corrected(transfer.Units)) : units.Minus(Corrected(transfer.Units)))
        .Minus(Cancelled);

    public List<string> NotYetGone => Ordered.Minus(Cargo.Of(Dispatched));

    /// <summary>Unset where the model cannot tell.</summary>
    public DateTimeOffset? DepartAt =>
        Terms.DepartAt ?? (!HasUndonePostponement && Batches.Values.Any(batch => batch.Orders.Count > 0) ? departure : null);

    /// <summary>A truck's earlier trips leave too, unless it was then on a dispatched trip of another version.</summary>
    public void Dispatch(DispatchPlanReady plan, Trip trip)
    {
        var ofOtherVersions = Dispatched.ExceptBy(plan.Trips.Select(planned => planned.TripId), gone => gone.TripId).ToList();
        var earlier = plan.Trips.Where(other => trip.Truck is not null && other.Truck == trip.Truck && StartOf(other) < StartOf(trip))
            .Where(other => !ofOtherVersions.Exists(
                gone => gone.Truck == other.Truck && StartOf(gone) < other.Timeline![^1].To && StartOf(other) < gone.Timeline![^1].To));
        Dispatched.AddRange([.. earlier.Append(trip).ExceptBy(Dispatched.Select(gone => gone.TripId), leaving => leaving.TripId)]);
    }

    /// <returns>The trip with those that its truck made later.</returns>
    public List<Trip> Recall(string tripId)
    {
        var trip = Dispatched.Single(gone => gone.TripId == tripId);
        List<Trip> recalled = trip.Truck is null
            ? [trip]
            : [.. Dispatched.Where(gone => gone.Truck == trip.Truck).OrderBy(StartOf).SkipWhile(gone => gone != trip)];
        Dispatched.RemoveAll(recalled.Contains);
        return recalled;
    }

    public void ChangePins(Func<Pin, Pin?> change) => Terms = Terms with { Pins = [.. Terms.Pins.Select(change).OfType<Pin>()] };

    public void Doubt(Func<Pin, bool> isInDoubt) => ChangePins(pin => isInDoubt(pin) ? pin with { IsInDoubt = true } : pin);

    public List<string> Corrected(IEnumerable<string> units) =>
        [.. units.Select(unit => Terms.CorrectsTypo ? unit.Replace(Haulier.Typo, "north") : unit)];

    private static DateTimeOffset StartOf(Trip trip) => trip.Timeline![0].From;
}

/// <summary>What an undo puts back as it was.</summary>
internal sealed record AmendedTerms
{
    public DateTimeOffset? DepartAt { get; init; }

    public int? Carriers { get; init; }

    public ImmutableHashSet<string> TrucksOut { get; init; } = [];

    public IReadOnlyList<string> Cancelled { get; init; } = [];

    public bool CorrectsTypo { get; init; }

    public IReadOnlyList<Pin> Pins { get; init; } = [];
}

/// <param name="TripId">Its id.</param>
/// <param name="Trip">It as it was last seen, for its vehicle.</param>
/// <param name="Units">What it must carry.</param>
/// <param name="IsInDoubt">It has been invalid at some time since the last plan, or its load is unknown, so it may be freed.</param>
internal sealed record Pin(string TripId, Trip Trip, IReadOnlyList<string> Units, bool IsInDoubt);

internal sealed record Transfer(WaveModel From, WaveModel To, string BatchId, IReadOnlyList<string> Units);

internal sealed record StandingChange(string AmendmentId, AmendedTerms Before, IReadOnlyList<Trip> Recalled, Transfer? Carried);
