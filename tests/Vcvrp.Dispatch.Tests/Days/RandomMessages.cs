namespace Vcvrp.Dispatch.Tests.Days;

/// <summary>Messages that mostly make sense for the waves as they stand, each with the kinds of change that it tries.</summary>
internal sealed class RandomMessages(Random random, Haulier haulier, DayModel day)
{
    private readonly bool usesStoredSite = random.OneIn(2);
    private readonly PlanOptions options = random.OneIn(3) ? Instant : new() { Iterations = 20, TimeLimitSeconds = 600 };
    private int sent;

    public (PlanRequest Batch, string Kind) NewBatch()
    {
        var wave = random.Pick(day.Waves)!;
        var ofOtherWaves = day.Waves.Where(other => other != wave).SelectMany(other => other.Ordered).Concat(wave.Ordered)
            .Where(Cargo.IsVin).Except(OwnVins(wave)).ToList();
        var isExport = ofOtherWaves.Count > 0 && random.OneIn(3);
        var vins = isExport ? ofOtherWaves : Haulier.Vins.Except(day.Waves.SelectMany(OwnVins));
        return (Batch($"b{++sent}", wave, Some(vins, random.Next(2, 7))), isExport ? "export" : "new batch");
    }

    public (PlanRequest Batch, string Kind) Revision()
    {
        if (random.Pick(day.Waves.SelectMany(wave => wave.Batches.Values)) is not { } old)
        {
            return NewBatch();
        }

        var (home, revision) = (day.HomeOf(old.BatchId)!, (old.Revision ?? 1) + 1);
        if (random.OneIn(4))
        {
            return (new() { BatchId = old.BatchId, Revision = revision, Orders = [] }, "cancelled batch");
        }

        var wave = random.OneIn(5) ? random.Pick(day.Waves)! : home;
        var vins = Cargo.Of(old.Orders).Where(unit => Cargo.IsVin(unit) && !random.OneIn(4)).Union(Some(Haulier.Vins, random.Next(2)));
        var batch = Batch(old.BatchId, wave, [.. vins], old.Orders.Where(line => line.UnitIds is null)) with { Revision = revision };
        return wave != home ? (batch, "moved batch")
            : random.OneIn(3) ? (batch with { WaveId = null }, "revision with no waveId")
            : (batch, "revision");
    }

    public (WaveAmended Amendment, List<string> Kinds) Amendment(WaveModel wave)
    {
        var amendment = new WaveAmended { WaveId = wave.Id, AmendmentId = $"a{++sent}" };
        if (wave.Standing.TryPeek(out var latest) && random.OneIn(latest.Carried is null && latest.Recalled.Count == 0 ? 8 : 3))
        {
            var undone = latest.Carried is not null ? "undone carrying" : latest.Recalled.Count > 0 ? "undone recall" : "undo";
            return (amendment with { Undo = (random.OneIn(10) ? random.Pick(wave.Standing)! : latest).AmendmentId }, [undone]);
        }

        var kinds = new List<string>();
        for (var parts = random.OneIn(5) ? 2 : 1; kinds.Count < parts;)
        {
            if (AddPart(amendment, wave) is ({ } longer, var kind) && !kinds.Contains(kind))
            {
                amendment = longer;
                kinds.Add(kind);
            }
        }

        return (amendment, kinds);
    }

    private static IEnumerable<string> OwnVins(WaveModel wave) =>
        Cargo.Of(wave.Batches.Values.SelectMany(batch => batch.Orders)).Where(Cargo.IsVin);

    private List<string> Some(IEnumerable<string> vins, int count) => [.. vins.Distinct().OrderBy(_ => random.Next()).Take(count)];

    private PlanRequest Batch(string batchId, WaveModel wave, List<string> vins, IEnumerable<OrderLine>? earlierUnnamed = null)
    {
        var unnamed = (earlierUnnamed ?? []).Select(line => line with { Quantity = Math.Max(1, line.Quantity + random.Next(-1, 2)) })
            .Concat(vins.Count == 0 || random.OneIn(2) ? [haulier.UnnamedLine(random.Next(6), random.Next(1, 4))] : []);
        return new()
        {
            BatchId = batchId,
            WaveId = wave.Id,
            Site = usesStoredSite ? null : haulier.Site(),
            SiteId = usesStoredSite ? "usual" : null,
            DepartAt = wave.Departure,
            Options = options,
            Orders = [.. haulier.LinesFor(vins), .. unnamed],
        };
    }

    /// <returns>No amendment if the wave gives no occasion for the kind that was drawn.</returns>
    private (WaveAmended? Amendment, string Kind) AddPart(WaveAmended amendment, WaveModel wave) => random.Next(30) switch
    {
        0 => (amendment with { DepartAt = wave.Departure.AddHours(random.Next(1, 6)) }, "departAt"),
        1 => random.OneIn(2)
            ? (amendment with { Site = haulier.Site(isLarger: true), SiteId = null }, "site")
            : (amendment with { SiteId = "larger", Site = null }, "siteId"),
        2 => (amendment with { AddLocations = [Haulier.MissingDealer] }, "addLocations"),
        3 or 4 => (
            wave.Terms.CorrectsTypo ? null : amendment with { CorrectDestinations = [new() { From = Haulier.Typo, To = "north" }] },
            "correctDestinations"),
        5 => (amendment with { Available = new Dictionary<string, int> { ["carrier"] = random.Next(5) } }, "available"),
        6 or 7 => (random.Pick(haulier.Trucks) is { } truck ? amendment with { TrucksOut = [truck] } : null, "trucksOut"),
        8 or 21 => (
            random.Pick(wave.Terms.TrucksOut.Order()) is { } truck ? amendment with { TrucksBack = [truck] } : null, "trucksBack"),
        9 or 10 => Units(wave.Ordered) is { } units
            ? (amendment with { CancelUnits = [units] }, units.UnitId is null ? "cancelled quantity" : "cancelled VIN")
            : default,
        11 or 22 or 23 => (Units(wave.Cancelled) is { } units ? amendment with { RestoreUnits = [units] } : null, "restoreUnits"),
        12 or 13 => (random.Pick(wave.OpenTrips) is { } trip ? amendment with { PinTrips = [trip.TripId] } : null, "pinTrips"),
        14 or 24 or 25 => (
            random.Pick(wave.OpenPins) is { } pin ? amendment with { UnpinTrips = [pin.TripId] } : null, "unpinTrips"),
        15 or 16 => (random.Pick(wave.Dispatched) is { } trip ? amendment with { RecallTrips = [trip.TripId] } : null, "recallTrips"),
        (>= 17 and <= 20) or 26 or 27 => (Move(wave) is { } move ? amendment with { MoveUnits = [move] } : null, "moveUnits"),
        _ => wave.Transfers.LastOrDefault(transfer => transfer.To == wave) is { } arrived && random.OneIn(2)
            ? (amendment with { CarryOver = new() { WaveId = arrived.From.Id } }, "carried back")
            : (amendment with { CarryOver = CarryOver(random.Pick(day.Waves.Except([wave]))!) }, "carryOver"),
    };

    private CarryOver CarryOver(WaveModel target) => new() { WaveId = target.Id, DepartAt = random.OneIn(3) ? target.Departure : null };

    private UnitSelection? Units(List<string> units) => random.Pick(units) is { } unit ? Cargo.Select(unit, random.Next(1, 3)) : null;

    private UnitMove? Move(WaveModel wave)
    {
        // Mostly a trip with room, and a unit that loads at its depot and is known to have a dealer.
        var isLikely = !random.OneIn(5);
        var target = random.Pick(wave.OpenTrips.Where(trip => !isLikely || Cargo.Of(trip).Count < (trip.Truck is null ? 4 : 3)));
        var units = isLikely ? Cargo.Of(wave.OpenTrips.Where(trip => trip.Depot == target?.Depot)) : wave.NotYetGone;
        if (target is null || random.Pick(units.Except(Cargo.Of(target))) is not { } unit)
        {
            return null;
        }

        var selected = Cargo.Select(unit);
        return new()
        {
            ToTrip = target.TripId,
            FromTrip = Cargo.IsVin(unit) ? null : random.Pick(wave.OpenTrips.Where(trip => Cargo.Of(trip).Contains(unit)))?.TripId,
            UnitId = selected.UnitId,
            OrderId = selected.OrderId,
            Destination = selected.Destination,
            ItemType = selected.ItemType,
            Quantity = selected.Quantity,
        };
    }
}
