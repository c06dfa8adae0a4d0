using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;

namespace Vcvrp.Dispatch.Tests.Days;

/// <summary>What an accepted message does to the waves, and what it must not have been accepted for.</summary>
internal sealed class DayModel(Haulier haulier)
{
    private static readonly DateTimeOffset Monday = new(2030, 1, 7, 6, 0, 0, TimeSpan.FromHours(1));

    /// <summary>The first two share their trucks' hours.</summary>
    public IReadOnlyList<WaveModel> Waves { get; } =
        [new("early", Monday), new("late", Monday.AddHours(2)), new("tuesday", Monday.AddDays(1))];

    public WaveModel this[string waveId] => Waves.Single(wave => wave.Id == waveId);

    public WaveModel? HomeOf(string batchId) => Waves.SingleOrDefault(wave => wave.Batches.ContainsKey(batchId));

    public IEnumerable<(WaveModel Wave, Trip Trip)> DispatchedBeside(WaveModel wave) =>
        Waves.Where(other => other != wave).SelectMany(other => other.Dispatched, (other, trip) => (other, trip));

    public void Take(PlanRequest batch)
    {
        var home = HomeOf(batch.BatchId);
        home?.Batches.Remove(batch.BatchId);
        (batch.WaveId is { } waveId ? this[waveId] : home!).Batches.Add(batch.BatchId, batch);
    }

    /// <param name="amendment">It was accepted.</param>
    /// <param name="effect">From its receipt, for the ids of the trips that it made.</param>
    /// <param name="wasAtRest">Whether the wave's newest plan was up to date.</param>
    /// <param name="reader">Tells what the other wave has received.</param>
    public async Task TakeAsync(WaveAmended amendment, AmendmentEffect effect, bool wasAtRest, DispatchReader reader)
    {
        var wave = this[amendment.WaveId];
        if (amendment.Undo is not null)
        {
            Undo(wave, amendment.Undo);
            return;
        }

        var before = wave.Terms;
        var recalled = (amendment.RecallTrips ?? []).SelectMany(wave.Recall).ToList();
        wave.Terms = before with
        {
            DepartAt = amendment.DepartAt ?? before.DepartAt,
            Carriers = amendment.Available?["carrier"] ?? before.Carriers,
            TrucksOut = before.TrucksOut.Union(amendment.TrucksOut ?? []).Except(amendment.TrucksBack ?? []),
            CorrectsTypo = before.CorrectsTypo || amendment.CorrectDestinations is not null,
        };
        wave.Doubt(pin => (amendment.Site is not null || amendment.SiteId is not null) && GoesToAddedPlace(pin));
        Cancel(wave, Cargo.Of(amendment.RestoreUnits), Cargo.Of(amendment.CancelUnits));
        Pin(wave, amendment, effect, wasAtRest && recalled.Count == 0);
        DoubtInvalidPins();
        var carried = amendment.CarryOver is { } carry ? await CarryAsync(wave, this[carry.WaveId], reader) : null;
        wave.Standing.Push(new(amendment.AmendmentId, before, recalled, carried));
    }

    /// <summary>The next plan may have begun at any time, so a pin that is invalid for a moment may be freed.</summary>
    public void DoubtInvalidPins()
    {
        foreach (var wave in Waves)
        {
            var pins = wave.OpenPins.ToList();
            var leftElsewhere = Cargo.Of(DispatchedBeside(wave).Select(gone => gone.Trip)).Where(Cargo.IsVin);
            var lacking = pins.SelectMany(pin => pin.Units).Minus(wave.NotYetGone.Minus(leftElsewhere));
            var vehicles = pins.Select(pin => pin.Trip).Concat(wave.Dispatched).ToLookup(trip => trip.Truck);
            wave.Doubt(pin => pins.Contains(pin)
                && (pin.Units.Intersect(lacking).Any() || vehicles[pin.Trip.Truck].Count() > MostTrips(wave.Terms, pin.Trip.Truck)));
        }

        int MostTrips(AmendedTerms terms, string? truck) =>
            truck is null ? terms.Carriers ?? haulier.Carriers : terms.TrucksOut.Contains(truck) ? 0 : Haulier.TripsOfATruck;
    }

    private static bool GoesToAddedPlace(Pin pin) => pin.Units.Except(Cargo.Of(pin.Trip)).Any()
        || pin.Trip.Stops.Any(stop => stop.Location == Haulier.MissingDealer.Id);

    private static void Cancel(WaveModel wave, List<string> restored, List<string> cancelled)
    {
        Assert.Empty(restored.Minus(wave.Cancelled).Minus(wave.Ordered.Where(Cargo.IsVin)));
        wave.Terms = wave.Terms with { Cancelled = wave.Cancelled.Minus(restored) };
        Assert.Empty(cancelled.Minus(wave.NotYetGone).Minus(wave.Cancelled.Where(Cargo.IsVin)));
        wave.Terms = wave.Terms with { Cancelled = wave.Cancelled.Plus(cancelled) };
    }

    private static void Pin(WaveModel wave, WaveAmended amendment, AmendmentEffect effect, bool wasAtRest)
    {
        // A trip's id may stand for its unpublished successor.
        wave.Doubt(_ => wave.HasUnpublishedTrips && amendment.UnpinTrips is not null);
        wave.ChangePins(pin => amendment.UnpinTrips?.Contains(pin.TripId) == true ? null : pin);
        var move = amendment.MoveUnits?.Single();
        foreach (var tripId in (amendment.PinTrips ?? []).Append(move?.ToTrip).OfType<string>())
        {
            var trip = wave.Plans[^1].Trips.Single(planned => planned.TripId == tripId);
            Pin pin = new(tripId, trip, Cargo.Of(trip), wave.HasUnpublishedTrips);
            wave.Terms = wave.Terms with { Pins = [.. wave.Terms.Pins.UnionBy([pin], known => known.TripId)] };
        }

        if (move is not null)
        {
            var units = Cargo.Of([move]);
            var isClear = wasAtRest && (move.UnitId is not null || move.FromTrip is not null);
            wave.ChangePins(pin => pin with
            {
                Units = pin.TripId == move.ToTrip ? pin.Units.Plus(units)
                    : move.UnitId is not null || pin.TripId == move.FromTrip ? pin.Units.Minus(units) : pin.Units,
            });
            wave.Doubt(pin => !isClear || pin.Units.Count == 0);
            wave.HasUnpublishedTrips = true;
        }

        foreach (var changed in effect.Replaced)
        {
            Assert.Contains(changed.Replaces, wave.Terms.Pins.Select(pin => pin.TripId));
            wave.ChangePins(pin => pin.TripId == changed.Replaces ? pin with { TripId = changed.TripId } : pin);
        }
    }

    private static void Undo(WaveModel wave, string amendmentId)
    {
        var undone = wave.Standing.Pop();
        Assert.Equal(undone.AmendmentId, amendmentId);
        wave.HasUndonePostponement |= wave.Terms.DepartAt is not null;
        (wave.Terms, wave.HasUnpublishedTrips) = (undone.Before, true);
        wave.Dispatched.AddRange(undone.Recalled);
        if (undone.Carried is { } carried)
        {
            Assert.Empty(carried.To.Corrected(carried.Units).Minus(carried.To.NotYetGone));
            wave.Transfers.Remove(carried);
            carried.To.Transfers.Remove(carried);
        }
    }

    private async Task<Transfer?> CarryAsync(WaveModel wave, WaveModel target, DispatchReader reader)
    {
        var overview = await reader.WaveAsync(target.Id);
        var batchId = overview?.Batches.Where(batch => !batch.Cancelled).Select(batch => batch.BatchId)
            .Except(target.Batches.Keys).Except(target.Transfers.Select(transfer => transfer.BatchId)).SingleOrDefault();
        var units = batchId is null ? [] : Cargo.Of((await reader.BatchAsync(batchId))!.Orders);
        var free = wave.NotYetGone.Minus(wave.OpenPins.Where(pin => !pin.IsInDoubt).SelectMany(pin => pin.Units));
        Assert.Empty(units.Minus(free));
        if (wave.OpenPins.All(pin => !pin.IsInDoubt))
        {
            Assert.Empty(free.Minus(units).Minus(Cargo.Of(DispatchedBeside(wave).Select(gone => gone.Trip)).Where(Cargo.IsVin)));
        }

        if (batchId is null)
        {
            return null;
        }

        // The places and corrections that go along are an amendment of that wave.
        if (overview!.Amendments?.LatestId == batchId)
        {
            target.Standing.Push(new(batchId, target.Terms, [], null));
        }

        target.Terms = target.Terms with { CorrectsTypo = target.Terms.CorrectsTypo || wave.Terms.CorrectsTypo };
        var transfer = new Transfer(wave, target, batchId, units);
        wave.Transfers.Add(transfer);
        target.Transfers.Add(transfer);
        return transfer;
    }
}
