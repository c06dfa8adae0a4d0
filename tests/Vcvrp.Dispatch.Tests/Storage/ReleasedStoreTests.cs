using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Storage;

/// <summary>Opens the databases that a released build wrote from the messages beside them.</summary>
public sealed class ReleasedStoreTests
{
    private static readonly string Folder = TestEnvironment.InRepository("tests/Released/stores/1");
    private static readonly string[] Tables = ["waves", "batches", "sites", "site_documents", "plans", "dispatches", "messages", "outbox"];

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Migrate_ReleasedStore_KeepsEveryValue(Engine engine)
    {
        await using var depot = await RestoreAsync(engine);
        var before = await ValuesAsync(depot);

        await depot.Get<IStoreSchema>().MigrateAsync();

        Assert.All(Tables, table => Assert.Contains(before, column => column.StartsWith($"{table}.", StringComparison.Ordinal)));
        Assert.Empty(before.Except(await ValuesAsync(depot)));
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Read_ReleasedStore_LosesNoFieldAndSendsWhatWasUnsent(Engine engine)
    {
        await using var depot = await RestoreAsync(engine);

        await depot.DrainAsync();

        var wave = (await depot.Reader.WaveAsync("monday"))!;
        Assert.Equal((6, 1, 3, "faulty"), (wave.NewestPlan!.Version, wave.DispatchedTrips, wave.Batches.Count, wave.Rejections[0].BatchId));
        Assert.Equal(Message<SiteUpdated>("01-sites").Json(), (await depot.Reader.SiteAsync("port"))!.Json());
        Assert.Equal((8, "faulty"), (depot.Plans.Count, depot.Rejections.Single().BatchId));
        var stored = await depot.QueryAsync("""SELECT CAST(document AS TEXT) AS "Value" FROM plans""");
        foreach (var plan in depot.Plans)
        {
            Assert.Contains(StoredJson.Write((await depot.Reader.PlanAsync(plan.PlanId))!.Plan), stored);
        }
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Migrate_ReleasedStore_GivesItsTripsTheDepotOfTheirSite(Engine engine)
    {
        await using var depot = await RestoreAsync(engine);

        var depots = await depot.QueryAsync("""SELECT DISTINCT depot AS "Value" FROM trips WHERE wave_id = 'monday'""");

        Assert.Equal([Message<SiteUpdated>("01-sites").Site.Depot], depots);
        Assert.Equal(0, await depot.CountAsync("site_documents WHERE depot IS NULL"));
    }

    /// <summary>Between them the messages use every field, so a new one that changes a hash or a fingerprint shows here.</summary>
    [Theory, ClassData(typeof(BothEngines))]
    public async Task SendAgain_EveryStoredMessage_IsARepeatThatNeedsNoSolve(Engine engine)
    {
        await using var depot = await RestoreAsync(engine);
        await depot.DrainAsync();

        List<Receipt> receipts =
        [
            await depot.Desk.UpdateSiteAsync(Message<SiteUpdated>("01-sites")),
            await depot.Desk.ReplanAsync(Message<ReplanRequested>("07-replans")),
            await depot.DispatchAsync(depot.NewestOf("monday"), "WVWZZZ1JZXW000001"),
        ];
        foreach (var name in new[] { "02", "03", "06", "09", "10" })
        {
            receipts.Add(await depot.Desk.SubmitBatchAsync(Message<PlanRequest>($"{name}-batches")));
        }

        await depot.DrainAsync();
        Assert.All(receipts, receipt => Assert.Equal(Outcome.Repeated, receipt.Outcome));
        Assert.Equal((0, 8), (depot.Solves, await depot.CountAsync("plans")));
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Revise_StoredWave_CarriesOnAroundItsDispatchedTrip(Engine engine)
    {
        await using var depot = await RestoreAsync(engine);
        await depot.DrainAsync();
        var (last, morning) = (depot.NewestOf("monday"), Message<PlanRequest>("02-batches"));
        var late = Message<PlanRequest>("03-batches") with { Revision = 3, DepartAt = morning.DepartAt!.Value.AddHours(3) };

        await depot.PlanAsync(
            late with { Revision = 2, Orders = [] },
            morning with { Revision = 2, DepartAt = late.DepartAt },
            late with { Orders = [late.Orders[0] with { UnitIds = ["V4"] }] });

        var next = depot.NewestOf("monday");
        Assert.Equal((7, last.PlanId), (next.Version, next.Supersedes));
        Assert.Equal((last.Trips[0] with { DepartAt = morning.DepartAt }).Json(), next.Trips[0].Json());
        Assert.Equal(("T5", "V4"), (next.Trips[1].TripId, next.Trips[1].Units().Single()));
    }

    [Fact]
    public async Task Replan_StoredWave_GivesItsTripsTimelinesAndCallsNoneChanged()
    {
        await using var depot = await RestoreAsync(Engine.Sqlite);
        await depot.DrainAsync();

        await depot.Desk.ReplanAsync(new() { WaveId = "monday", Options = new() { Seed = 77 } });

        var next = await depot.SettleAsync();
        Assert.Equal((7, true), (next.Version, next.Trips.Any(trip => trip.Timeline is not null)));
        Assert.Equal((0, 0, 0), (next.Changes!.Added.Count, next.Changes.Changed.Count, next.Changes.Dropped.Count));
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Plan_NewWaveWithStoredUnits_KnowsWhichHaveLeftAndWhichArePlanned(Engine engine)
    {
        await using var depot = await RestoreAsync(engine);

        await depot.PlanAsync(Batch("a", "wvwzzz1jzxw000001", "WVWZZZ1JZXW000002", "WVWZZZ1JZXW000003", "Kiste ü"));

        var plan = depot.NewestOf("w");
        Assert.Equal(["Kiste ü", "WVWZZZ1JZXW000003"], plan.Units());
        Assert.Equal([("monday", "T1"), ("monday", "T1")], plan.AlreadyDispatched!.Select(unit => (unit.WaveId, unit.TripId)));
        Assert.Equal(
            ["Also planned in wave 'matrix'", "Also planned in wave 'monday'", "Not planned again"],
            plan.Warnings.Select(warning => warning.Split(':')[0]).Order());
    }

    private static async Task<Depot> RestoreAsync(Engine engine)
    {
        var depot = await Depot.OpenAsync(engine);
        if (depot.Database is { } postgres)
        {
            await postgres.QueryAsync(await File.ReadAllTextAsync(Path.Combine(Folder, "postgres.sql")));
        }
        else
        {
            File.Copy(Path.Combine(Folder, "vcvrp.db"), Path.Combine(depot.Settings.DataDirectory, "vcvrp.db"));
        }

        // Whenever the stores were written, their events are due.
        depot.Clock.Advance(TimeSpan.FromDays(3650));
        return depot;
    }

    private static T Message<T>(string name) =>
        JsonSerializer.Deserialize<T>(File.ReadAllText(Path.Combine(Folder, "messages", $"{name}.json")), ContractJson.Default.Options)!;

    /// <summary>Every cell of every table, without migrating.</summary>
    private static async Task<List<string>> ValuesAsync(Depot depot)
    {
        await using var db = depot.Get<Database>().Open();
        await db.Database.OpenConnectionAsync();
        var values = new List<string>();
        foreach (var table in Tables)
        {
            await using var command = db.Database.GetDbConnection().CreateCommand();
            command.CommandText = $"SELECT * FROM {table} ORDER BY 1";
            await using var rows = await command.ExecuteReaderAsync();
            for (var row = 0; await rows.ReadAsync(); row++)
            {
                values.AddRange(Enumerable.Range(0, rows.FieldCount)
                    .Select(column => $"{table}.{rows.GetName(column)}[{row}] = {JsonSerializer.Serialize(rows.GetValue(column))}"));
            }
        }

        await db.Database.CloseConnectionAsync();
        return values;
    }
}
