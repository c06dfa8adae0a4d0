using RabbitMQ.Client.Exceptions;
using Vcvrp.IntegrationTests.Harness;
using VcvrpWorker.Messaging;

namespace Vcvrp.IntegrationTests.Faults;

/// <summary>What a test has sent, to be held against what subscribers get once the faults are over.</summary>
internal sealed class Ledger(Stack stack)
{
    private const int Waves = 5;

    private readonly List<PlanRequest> sent = [];
    private readonly HashSet<string> malformed = [];

    /// <summary>Events wait in the broker until the reckoning, so that a test's own connection cannot lose any.</summary>
    public static async Task<Ledger> OpenAsync(Stack stack)
    {
        await stack.Client.KeepAsync(AmqpClient.Plans, AmqpClient.Rejections);
        return new(stack);
    }

    /// <summary>Batches for a few shared waves, each sent twice at once. Every seventh is malformed.</summary>
    public async Task SendAsync(int count)
    {
        await using var client = await AmqpClient.ConnectAsync(stack.Settings[Stack.BrokerKey]!);
        for (var last = sent.Count + count; sent.Count < last;)
        {
            var batch = Batch($"b{sent.Count}", $"V{sent.Count}") with { WaveId = $"w{sent.Count % Waves}" };
            if (sent.Count % 7 == 6)
            {
                batch = batch with { Revision = 0 };
                malformed.Add(batch.BatchId);
            }

            await Task.WhenAll(PublishAsync(client, batch), PublishAsync(client, batch));
            sent.Add(batch);
        }
    }

    /// <summary>Every batch ends in a published plan or a rejection, and no wave has two plans of one version.</summary>
    public async Task ReckonAsync()
    {
        await using var client = await AmqpClient.ConnectAsync(stack.Settings[Stack.BrokerKey]!);
        await client.SubscribeAsync(AmqpClient.Plans, AmqpClient.Rejections);
        var good = sent.Where(batch => !malformed.Contains(batch.BatchId)).ToLookup(batch => batch.WaveId!);
        var plans = new Dictionary<(string Wave, int Version), DispatchPlanReady>();
        DispatchPlanReady? Newest(string wave) => plans.Values.Where(plan => plan.WaveId == wave).MaxBy(plan => plan.Version);
        while (good.Any(wave => Newest(wave.Key)?.Batches.Count != wave.Count()))
        {
            var plan = await NextPlanAsync(client);
            Assert.Equal(plan.PlanId, plans.GetValueOrDefault((plan.WaveId, plan.Version), plan).PlanId);
            plans[(plan.WaveId, plan.Version)] = plan;
        }

        for (var unanswered = malformed.ToHashSet(); unanswered.Count > 0;)
        {
            var rejected = (await client.NextRejectionAsync()).BatchId;
            Assert.Contains(rejected, malformed);
            unanswered.Remove(rejected);
        }

        Assert.All(good, wave => Assert.Equal(
            wave.SelectMany(batch => batch.Orders[0].UnitIds!).Order(StringComparer.Ordinal), Newest(wave.Key)!.Units()));
        Assert.Empty(await stack.Database.QueryAsync("SELECT wave_id FROM plans GROUP BY wave_id HAVING count(*) <> max(version)"));
        Assert.Equal(0, await client.CountAsync(AmqpClient.Parked));
    }

    /// <summary>A queue between two leaders refuses messages, and a sender then tries again on a new channel.</summary>
    private async Task PublishAsync(AmqpClient client, PlanRequest batch)
    {
        if (!await IsTakenAsync(client))
        {
            await Eventually.HoldsAsync(async () =>
            {
                await using var fresh = await AmqpClient.ConnectAsync(stack.Settings[Stack.BrokerKey]!);
                return await IsTakenAsync(fresh);
            });
        }

        async Task<bool> IsTakenAsync(AmqpClient sender)
        {
            try
            {
                await sender.PublishAsync(batch);
                return true;
            }
            catch (PublishException refusal) when (!refusal.IsReturn)
            {
                return false;
            }
        }
    }

    private async Task<DispatchPlanReady> NextPlanAsync(AmqpClient client)
    {
        try
        {
            return await client.NextPlanAsync();
        }
        catch (TimeoutException fault)
        {
            List<string> state =
            [
                $"{sent.Count - malformed.Count} good batches were sent, and a plan is missing.",
                .. await stack.Database.QueryAsync(
                    "SELECT wave_id, state, version, count(*) FROM waves JOIN batches USING (wave_id) GROUP BY 1, 2, 3"),
                .. await stack.Database.QueryAsync("SELECT 'in the outbox', kind, count(*) FROM outbox GROUP BY kind"),
                .. await stack.Database.QueryAsync("SELECT 'in the log', outcome, count(*) FROM messages GROUP BY outcome"),
            ];
            foreach (var queue in Topology.WorkQueues.Append(Topology.Parked))
            {
                var declared = await client.Channel.QueueDeclarePassiveAsync(queue);
                state.Add($"{queue}: {declared.MessageCount} messages, {declared.ConsumerCount} consumers");
            }

            throw new TimeoutException(string.Join('\n', [.. state, stack.Logs]), fault);
        }
    }
}
