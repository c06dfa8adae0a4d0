using System.Globalization;
using Vcvrp.Dispatch.Tests.Support;
using Xunit.Abstractions;

namespace Vcvrp.Dispatch.Tests.Days;

public sealed class RandomDayTests(ITestOutputHelper output)
{
    private static readonly string[] Kinds =
    [
        "new batch", "export", "revision", "revision with no waveId", "moved batch", "cancelled batch",
        "departAt", "site", "siteId", "addLocations", "correctDestinations", "available", "trucksOut", "trucksBack", "cancelled VIN",
        "cancelled quantity", "restoreUnits", "pinTrips", "unpinTrips", "recallTrips", "moveUnits", "carryOver", "carried back",
        "undo", "undone recall", "undone carrying", "refused amendment", "dry run", "before the plan is out",
        "dispatch", "dispatch from a superseded plan", "restart", "kept pin", "already dispatched",
        "repeated OrderBatchReceived", "repeated WaveAmended", "repeated TripDispatched",
        "OrderBatchReceived during a solve", "WaveAmended during a solve", "TripDispatched during a solve",
    ];

    /// <summary><c>VCVRP_TEST_DAYS=100-399</c> lives other days.</summary>
    [Fact]
    public async Task Days_OnSqlite_KeepEveryPromiseAndReachEveryKindOfMessage()
    {
        var range = (Environment.GetEnvironmentVariable("VCVRP_TEST_DAYS") ?? "0-5").Split('-')
            .Select(number => int.Parse(number, CultureInfo.InvariantCulture)).ToList();

        var reached = await LiveAsync(Engine.Sqlite, Enumerable.Range(range[0], range[^1] - range[0] + 1));

        output.WriteLine(string.Join(", ", Kinds.Select(kind => $"{kind}: {reached.Count(kind.Equals)}")));
        Assert.Empty(Kinds.Except(reached));
    }

    [Fact]
    public async Task Day_OnPostgres_KeepsEveryPromise() => Assert.Contains("recallTrips", await LiveAsync(Engine.Postgres, [2]));

    private static async Task<List<string>> LiveAsync(Engine engine, IEnumerable<int> seeds)
    {
        var (reached, failures) = (new List<string>(), new List<string>());
        foreach (var seed in seeds)
        {
            await using var depot = await Depot.OpenAsync(engine);
            await using var empty = await Depot.OpenAsync(engine);
            var day = new RandomDay(depot, seed);
            try
            {
                await day.LiveAsync();
                await day.ReplayIntoAsync(empty);
            }
            catch (Exception fault)
            {
                failures.Add($"Seed {seed}: {fault}\nIts day:\n{string.Join('\n', day.Story)}");
            }

            reached.AddRange(day.Reached);
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
        return reached;
    }
}
