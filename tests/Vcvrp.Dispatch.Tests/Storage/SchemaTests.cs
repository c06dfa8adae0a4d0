using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Storage;

public sealed partial class SchemaTests
{
    [Fact]
    public void Migrations_OfBothDatabases_MatchTheModel()
    {
        using var postgres = new PostgresContext.DesignTimeFactory().CreateDbContext([]);
        using var sqlite = new SqliteContext.DesignTimeFactory().CreateDbContext([]);

        Assert.False(postgres.Database.HasPendingModelChanges() || sqlite.Database.HasPendingModelChanges(), "Run migrations/add NAME.");
    }

    [Fact]
    public async Task Script_RunTwice_IsTheCheckedInOneAndSatisfiesAWorkerThatMayNotMigrate()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        depot.Settings.Migrate = false;
        var script = await File.ReadAllTextAsync(TestEnvironment.InRepository("migrations/postgres.sql"));

        var refusal = await Assert.ThrowsAsync<StoreUnavailableException>(() => depot.Get<IStoreSchema>().CheckAsync());
        await depot.Database!.QueryAsync(script);
        await depot.Database.QueryAsync(script);

        Assert.Contains("vcvrp migrate", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(depot.Get<IStoreSchema>().PostgresScript().ReplaceLineEndings("\n"), script);
        Assert.Equal(["V1"], (await depot.PlanAsync(Batch("a", "V1"))).Units());
    }

    [Fact]
    public async Task Migrate_FourWorkersAtOnce_AppliesEachMigrationOnce()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        var schemas = Enumerable.Range(0, 4).Select(_ => depot.NewProcess().GetRequiredService<IStoreSchema>()).ToList();

        var applied = await Task.WhenAll(schemas.Select(schema => Task.Run(() => schema.MigrateAsync())));

        Assert.Single(applied, names => names.Count > 0);
    }

    [Fact]
    public async Task Migrate_SqliteAfterAKillInMidMigration_IsNotLockedOut()
    {
        await using var depot = await Depot.OpenAsync();
        await using (var db = depot.Get<Database>().Open())
        {
            await db.Database.ExecuteSqlRawAsync("""
                CREATE TABLE __EFMigrationsLock (Id INTEGER PRIMARY KEY, Timestamp TEXT NOT NULL);
                INSERT INTO __EFMigrationsLock VALUES (1, '2030-01-07');
                """);
        }

        Assert.NotEmpty(await depot.Get<IStoreSchema>().MigrateAsync().WaitAsync(Eventually.Patience));
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Views_OfAPlan_HaveItsTripsStopsLoadsAndLeftovers(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var lost = new OrderLine { OrderId = "lost", Destination = "nowhere", ItemType = "I", Quantity = 2 };
        var plan = await depot.PlanAsync(Paper with { Orders = [.. Paper.Orders, lost] });

        Assert.Equal(plan.Trips.Select(trip => $"{trip.TripId} {trip.VehicleType}").Order(),
            await RowsAsync("trip_id || ' ' || vehicle_type", "trips"));
        Assert.Equal(
            plan.Trips.SelectMany(trip => trip.Stops.Select((stop, index) => $"{trip.TripId} {index + 1} {stop.Location}")).Order(),
            await RowsAsync("trip_id || ' ' || position || ' ' || location", "stops"));
        Assert.Equal(
            plan.Trips.SelectMany(trip => trip.Load.Select(row => $"{trip.TripId} {row.OrderId} {row.Deck} {row.Lane}")).Order(),
            await RowsAsync("trip_id || ' ' || order_id || ' ' || deck || ' ' || lane", "loads"));
        Assert.Equal(["lost 2 unknown-destination"], await RowsAsync("order_id || ' ' || quantity || ' ' || reason", "unassigned"));
        Assert.Equal(["246 cars"], await RowsAsync("sum(quantity) || ' cars'", "order_lines"));
        Assert.Equal(["paper 244"], await RowsAsync("wave_id || ' ' || units", "current_plans"));

        async Task<IEnumerable<string>> RowsAsync(string row, string view) =>
            (await depot.QueryAsync($"""SELECT {row} AS "Value" FROM {view}""")).Order();
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Views_OfAPlanWithTrucks_HaveTheTruckAndTheDepot(Engine engine)
    {
        await using var depot = await TruckDay.OpenAsync(engine);
        var wave = TruckDay.Wave("w", 6, "V1");
        var site = wave.Site! with { Trucks = [wave.Site.Trucks![0] with { Driver = "night shift" }] };

        await depot.PlanAsync(wave with { Site = site, Orders = [wave.Orders[0] with { HoldCost = 2.5 }] });

        Assert.Equal(
            ["K1 east night shift 40"], await RowsAsync("truck || ' ' || depot || ' ' || driver || ' ' || empty_distance", "trips"));
        Assert.Equal(["K1 north"], await RowsAsync("truck || ' ' || location", "stops"));
        Assert.Equal(["K1 east"], await RowsAsync("truck || ' ' || depot", "loads"));
        Assert.Equal(["east 2.5"], await RowsAsync("origin || ' ' || hold_cost", "order_lines"));

        Task<List<string>> RowsAsync(string row, string view) => depot.QueryAsync($"""SELECT {row} AS "Value" FROM {view}""");
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Views_OfASiteWithOneDepot_NameItWhicheverWorkerStoredTheSite(Engine engine)
    {
        const string Trips = """SELECT depot AS "Value" FROM trips WHERE truck IS NULL""";
        await using var depot = await Depot.OpenAsync(engine);
        await depot.PlanAsync(Batch("a", "V1"));

        Assert.Equal(["yard"], await depot.QueryAsync(Trips));
        Assert.Equal(["yard"], await depot.QueryAsync("""SELECT depot AS "Value" FROM site_documents"""));
        await depot.Get<Store>().RunAsync(work => work.Db.Database.ExecuteSqlRawAsync("UPDATE site_documents SET depot = NULL"), default);

        Assert.Equal(["yard"], await depot.QueryAsync(Trips));
    }

    [Fact]
    public async Task Queries_InTheManual_EachFindSomething()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        await depot.Desk.SubmitBatchAsync(Batch("bad") with { Revision = 0 });
        await depot.PlanAsync(Batch("a", "WVWZZZ1JZXW000001", "V2", "V3") with { Site = Site(trucks: 2) }, Batch("b", "V4") with
        {
            WaveId = "x",
            Site = Site(trucks: 0),
        });
        var queries = SqlBlock().Matches(await File.ReadAllTextAsync(TestEnvironment.InRepository("docs/database.md")));

        Assert.NotEmpty(queries);
        foreach (Match query in queries)
        {
            Assert.NotEmpty(await depot.Database!.QueryAsync(query.Groups[1].Value));
        }
    }

    [GeneratedRegex("```sql(.*?)```", RegexOptions.Singleline)]
    private static partial Regex SqlBlock();
}
