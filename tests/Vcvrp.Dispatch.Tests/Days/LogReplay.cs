using System.Text;
using System.Text.Json;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Days;

internal static class LogReplay
{
    public static Task<Receipt> SendAsync(this Depot depot, MessageKind kind, byte[] body, bool isDryRun = false)
    {
        depot.Clock.Advance(TimeSpan.FromSeconds(1));
        var (desk, json, arrival) = (depot.Desk, ContractJson.Default, new Arrival { Body = body, DryRun = isDryRun });
        return kind switch
        {
            MessageKind.OrderBatchReceived => desk.SubmitBatchAsync(JsonSerializer.Deserialize(body, json.PlanRequest)!, arrival),
            MessageKind.SiteUpdated => desk.UpdateSiteAsync(JsonSerializer.Deserialize(body, json.SiteUpdated)!, arrival),
            MessageKind.ReplanRequested => desk.ReplanAsync(JsonSerializer.Deserialize(body, json.ReplanRequested)!, arrival),
            MessageKind.TripDispatched => desk.DispatchTripAsync(JsonSerializer.Deserialize(body, json.TripDispatched)!, arrival),
            _ => desk.AmendAsync(JsonSerializer.Deserialize(body, json.WaveAmended)!, arrival),
        };
    }

    public static async Task ChangesNothingAsync(Depot depot)
    {
        string[] touched = ["stamp", "updated_at", "trace_parent"];
        var before = await depot.ContentsAsync(touched);
        foreach (var message in await depot.Get<MessageLog>().ReadAsync(new()).ToListAsync())
        {
            var receipt = await depot.SendAsync(message.Kind, message.Body);
            Assert.True(
                receipt.Outcome is Outcome.Repeated or Outcome.Ignored,
                $"In its own store, {message.Subject} is {receipt.Outcome}: {receipt.Detail}");
        }

        await depot.DrainAsync();
        AssertSame(before, await depot.ContentsAsync(touched));
    }

    /// <summary>The copy plans at other moments than the original did, so its trips and their ids are its own.</summary>
    public static async Task RebuildsAsync(Depot original, Depot copy, IEnumerable<WaveModel> waves, Random random)
    {
        await foreach (var message in original.Get<MessageLog>().ReadAsync(new()))
        {
            var receipt = await copy.SendAsync(message.Kind, message.Body);
            Assert.True(
                receipt.Outcome == Outcome.Accepted, $"In an empty store, {message.Subject} is {receipt.Outcome}: {receipt.Detail}");
            await (random.OneIn(8) ? copy.DrainAsync() : Task.CompletedTask);
        }

        await copy.DrainAsync();
        Assert.Empty(copy.Rejections.SelectMany(rejection => rejection.Errors));
        foreach (var plan in copy.Plans.DistinctBy(plan => plan.PlanId))
        {
            PlanAudit.PassesChecker((await copy.Reader.PlanAsync(plan.PlanId))!);
        }

        const string Departures =
            """SELECT wave_id || ' ' || CAST(document AS text) AS "Value" FROM dispatches ORDER BY wave_id, trip_id""";
        AssertSame(await original.QueryAsync(Departures), await copy.QueryAsync(Departures));
        foreach (var wave in waves)
        {
            AssertSame(await TermsAsync(original, wave.Id), await TermsAsync(copy, wave.Id));
        }
    }

    private static void AssertSame(List<string> expected, List<string> found) => Assert.True(
        expected.SequenceEqual(found),
        $"The replay lost:\n{string.Join('\n', expected.Minus(found))}\nand gained:\n{string.Join('\n', found.Minus(expected))}");

    /// <summary>Nothing for a wave with no live batch, since the revisions that gave it a site are not replayed.</summary>
    private static async Task<List<string>> TermsAsync(Depot depot, string waveId)
    {
        if (await depot.Reader.WaveAsync(waveId) is not { } wave || wave.Batches.All(batch => batch.Cancelled))
        {
            return [];
        }

        var request = (await depot.Reader.PlanAsync(wave.NewestPlan!.PlanId))!.Request;
        return
        [
            $"{waveId} is {wave.State} and leaves at {request.DepartAt:O}",
            $"{waveId} has {string.Join(' ', request.Site!.VehicleTypes.Select(type => $"{type.Available} at {type.FixedCost}"))}",
            Encoding.UTF8.GetString(request.Site.Json()),
            .. request.Orders.Select(line => Encoding.UTF8.GetString(line.Json())),
        ];
    }
}
