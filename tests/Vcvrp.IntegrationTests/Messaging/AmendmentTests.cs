using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Messaging;

public sealed class AmendmentTests
{
    private const string Exchange = "wave-amended";

    private const string WhereEachCarIs = """
        SELECT l.wave_id, l.unit_ids[1], t.dispatched, t.starts_at::text
        FROM current_plans JOIN loads l USING (plan_id) JOIN trips t USING (plan_id, trip_id) ORDER BY 1, 2
        """;

    [Fact]
    public async Task Worker_ADayOfAmendments_IsRebuiltByReplayingItsLogIntoAnEmptyDatabase()
    {
        await using var stack = await Stack.CreateAsync();
        var worker = stack.StartProcess();
        await worker.ReadyAsync();
        var client = stack.Client;
        await client.PublishAsync(Batch("a", "V1", "V2", "V3", "V4", "V5", "V6"));
        var first = await client.NextPlanAsync();
        var (gone, mistaken, cancelled) = (first.Trips[0], first.Trips[1], first.Trips[2].Units().First());

        await client.PublishAsync("trip-dispatched", new TripDispatched { PlanId = first.PlanId, TripId = gone.TripId }.Json());
        await client.PublishAsync("trip-dispatched", new TripDispatched { PlanId = first.PlanId, TripId = mistaken.TripId }.Json());
        await client.PublishAsync(Exchange, new WaveAmended { WaveId = "w", AmendmentId = "typo", PinTrips = ["T99"] }.Json());
        await client.PublishAsync(Exchange, new WaveAmended
        {
            WaveId = "w",
            AmendmentId = "evening",
            RecallTrips = [mistaken.TripId],
            CancelUnits = [new() { UnitId = cancelled }],
            CarryOver = new() { WaveId = "next", DepartAt = new(2030, 1, 8, 6, 0, 0, TimeSpan.Zero) },
        }.Json());
        var original = await SettledAsync(stack.Database);

        Assert.Contains("has no trip 'T99'", (await client.TakeParkedAsync()).Header("vcvrp-reason"));
        Assert.Equal(gone.Units().Order().Select(id => $"w|{id}|True|"), original.Where(row => row.StartsWith('w')));
        Assert.DoesNotContain(original, row => row.Contains(cancelled));

        await worker.TerminateAsync();
        await using var empty = await TestDatabase.CreateAsync();
        Dictionary<string, string?> old = new(stack.Settings);
        stack.Settings[Stack.PostgresKey] = empty.ConnectionString;
        await using var rebuilder = new HostedWorker(stack.Settings);
        await rebuilder.StartAsync();
        await rebuilder.Health.BecomesReadyAsync();

        Assert.Equal(0, (await VcvrpProcess.RunAsync(old, "replay", "--all")).Status);
        Assert.Equal(original, await SettledAsync(empty));
    }

    private static async Task<List<string>> SettledAsync(TestDatabase database)
    {
        await Eventually.HoldsAsync(async () =>
            await database.QueryAsync("SELECT state, amendments, units FROM waves JOIN plans USING (plan_id) ORDER BY 2")
                is ["Planned|0|3", "Planned|1|2"]);
        return [.. await database.QueryAsync(WhereEachCarIs)];
    }
}
