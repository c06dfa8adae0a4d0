using System.Text;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;
using Vcvrp.Dispatch.Upkeep;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Tests.Days;

/// <summary>Sends random messages to a store, plans its waves at random moments, and holds each plan to the model.</summary>
internal sealed class RandomDay
{
    private const int Steps = 60;

    private readonly Depot depot;
    private readonly Random random;
    private readonly Haulier haulier;
    private readonly DayModel day;
    private readonly RandomMessages messages;
    private readonly List<(MessageKind Kind, byte[] Body)> accepted = [];
    private readonly List<string> queued = [];
    private readonly List<string> solverFaults = [];
    private bool isSolving;

    public RandomDay(Depot depot, int seed)
    {
        (this.depot, random, haulier) = (depot, new(seed), new((FleetKind)(seed % 3)));
        day = new(haulier);
        messages = new(random, haulier, day);

        // The ids of carried batches depend on the time, and the order of a wave's lines on those.
        depot.Clock.StoppedAt = new(2030, 1, 6, 0, 0, 0, TimeSpan.Zero);
        depot.Solver = SolveOrNoteFault;
    }

    /// <summary>The kind of each thing that took effect.</summary>
    public List<string> Reached { get; } = [];

    public List<string> Story { get; } = [];

    public async Task LiveAsync()
    {
        await SendAsync(MessageKind.SiteUpdated, new SiteUpdated { SiteId = "usual", Site = haulier.Site() });
        await SendAsync(MessageKind.SiteUpdated, new SiteUpdated { SiteId = "larger", Site = haulier.Site(isLarger: true) });
        await SubmitAsync(messages.NewBatch());
        for (var step = 0; step < Steps; step++)
        {
            await (random.OneIn(30) ? RestartAsync() : SendAnyAsync());
            await (random.Next(4) switch { 0 => SettleAsync(), 1 => PlanNextAsync(isInterrupted: true), _ => Task.CompletedTask });
        }

        await SettleAsync();
        await depot.DrainAsync();
        await LogReplay.ChangesNothingAsync(depot);
    }

    public async Task ReplayIntoAsync(Depot empty)
    {
        Story.Add("The log is replayed into an empty store.");
        (empty.Clock.StoppedAt, empty.Solver) = (depot.Clock.GetUtcNow(), SolveOrNoteFault);
        await LogReplay.RebuildsAsync(depot, empty, day.Waves, random);
        Assert.True(solverFaults.Count == 0, string.Join('\n', solverFaults));
    }

    private Plan SolveOrNoteFault(PlanRequest request, SolveSettings? settings, CancellationToken cancellation)
    {
        try
        {
            return Planner.Solve(request, settings! with { Fault = solverFaults.Add }, cancellation);
        }
        catch (Exception fault)
        {
            solverFaults.Add(fault.ToString());
            throw;
        }
    }

    private async Task SendAnyAsync()
    {
        var wave = random.Pick(day.Waves.Where(known => known.Batches.Count + known.Transfers.Count > 0))!;
        await (random.Next(22) switch
        {
            < 2 => SubmitAsync(messages.NewBatch()),
            < 4 => SubmitAsync(messages.Revision()),
            < 8 => DispatchAsync(wave),
            < 10 => RepeatAsync(),
            _ => AmendAsync(wave),
        });
        day.DoubtInvalidPins();
    }

    /// <summary>Whatever is not accepted must leave the store as it was, and a dry run must foretell the outcome.</summary>
    private async Task<Receipt> SendAsync(MessageKind kind, object message, params IEnumerable<string> kinds)
    {
        var (body, before) = (message.Json(), await depot.ContentsAsync());
        Story.Add(Encoding.UTF8.GetString(message switch
        {
            PlanRequest batch => (batch with { Site = null, Options = null }).Json(),
            WaveAmended { Site: not null } amendment => (amendment with { Site = null, SiteId = "(inline)" }).Json(),
            _ => message is SiteUpdated ? [] : body,
        }));
        var foretold = random.OneIn(4) ? await depot.SendAsync(kind, body, isDryRun: true) : null;
        if (foretold is not null)
        {
            Assert.Equal(before, await depot.ContentsAsync());
            Reached.Add("dry run");
        }

        var receipt = await depot.SendAsync(kind, body);
        Story.Add($"  {receipt.Outcome}: {receipt.Detail}");
        Assert.Equal((foretold ?? receipt).Detail, receipt.Detail);
        if (receipt.Outcome == Outcome.Accepted)
        {
            accepted.Add((kind, body));
            Reached.AddRange(isSolving ? kinds.Append($"{kind} during a solve") : kinds);
        }
        else if (kind == MessageKind.WaveAmended)
        {
            Assert.Equal(before, await depot.ContentsAsync());
            Reached.Add("refused amendment");
        }

        return receipt;
    }

    private async Task SubmitAsync((PlanRequest Batch, string Kind) drawn)
    {
        if ((await SendAsync(MessageKind.OrderBatchReceived, drawn.Batch, drawn.Kind)).Outcome == Outcome.Accepted)
        {
            day.Take(drawn.Batch);
        }
    }

    private async Task DispatchAsync(WaveModel wave)
    {
        var plan = random.OneIn(3) ? random.Pick(wave.Plans.SkipLast(1).TakeLast(3)) : wave.Plans.LastOrDefault();
        if (random.Pick(plan?.Trips.Where(trip => !trip.Dispatched) ?? []) is { } trip)
        {
            Story.Add($"From version {plan!.Version} of {wave.Id}:");
            var kind = plan == wave.Plans[^1] ? "dispatch" : "dispatch from a superseded plan";
            var receipt = await SendAsync(
                MessageKind.TripDispatched, new TripDispatched { PlanId = plan.PlanId, TripId = trip.TripId }, kind);
            Assert.Empty(receipt.Errors);
            if (receipt.Outcome == Outcome.Accepted)
            {
                wave.Dispatch(plan, trip);
            }
        }
    }

    private async Task AmendAsync(WaveModel wave)
    {
        var (amendment, kinds) = messages.Amendment(wave);
        var isAtRest = (await depot.Reader.WaveAsync(wave.Id))!.State == WaveState.Planned;
        var baseVersion = wave.Plans.Count > 1 && random.OneIn(6) ? wave.Plans.Count - random.Next(2) : (int?)null;
        var receipt = await SendAsync(
            MessageKind.WaveAmended, amendment with { BaseVersion = baseVersion }, isAtRest ? kinds : [.. kinds, "before the plan is out"]);
        if (receipt.Outcome == Outcome.Accepted)
        {
            Assert.Equal(wave.Plans.Count, baseVersion ?? wave.Plans.Count);
            await day.TakeAsync(amendment, receipt.Effect!, isAtRest, depot.Reader);
            Assert.Equal(wave.Cancelled.Show(), Cargo.Of((await depot.Reader.WaveAsync(wave.Id))!.Amendments!.CancelledUnits).Show());
        }
    }

    private async Task RepeatAsync()
    {
        var (kind, body) = random.Pick(accepted);
        var receipt = await depot.SendAsync(kind, body);
        Story.Add($"A {kind} again. {receipt.Outcome}: {receipt.Detail}");
        Assert.Contains(receipt.Outcome, (Outcome[])[Outcome.Repeated, Outcome.Ignored]);
        Reached.Add($"repeated {kind}");
    }

    /// <summary>The embedded bus loses what it held.</summary>
    private async Task RestartAsync()
    {
        Story.Add("A restart.");
        await depot.TakeAsync(OutboxChannel.Work);
        queued.Clear();
        depot.Restart();
        await depot.Get<WaveRecovery>().AfterRestartAsync(depot.Clock.GetUtcNow().UtcDateTime, default);
        Reached.Add("restart");
        await SettleAsync();
    }

    private async Task SettleAsync()
    {
        for (var round = 0; await PlanNextAsync(isInterrupted: false); round++)
        {
            Assert.InRange(round, 0, 20);
        }

        foreach (var wave in day.Waves.Where(wave => wave.Batches.Count + wave.Transfers.Count + wave.Plans.Count > 0))
        {
            Assert.Equal(WaveState.Planned, (await depot.Reader.WaveAsync(wave.Id))!.State);
            Assert.NotNull((await depot.Reader.HistoryAsync(wave.Id, 0, 1))!.Items[0].Version);
            new PlanAudit(day, wave, haulier).CheckStillHolds(wave.Plans[^1]);
        }
    }

    /// <returns>False if no wave was queued.</returns>
    private async Task<bool> PlanNextAsync(bool isInterrupted)
    {
        depot.Clock.Advance(TimeSpan.FromSeconds(1));
        queued.AddRange((await depot.TakeAsync(OutboxChannel.Work)).Select(message => Encoding.UTF8.GetString(message.Body)).Order());
        if (random.Pick(queued) is not { } waveId)
        {
            return false;
        }

        queued.Remove(waveId);
        Story.Add($"The planner takes {waveId}.");
        var (wave, audit) = (day[waveId], new PlanAudit(day, day[waveId], haulier));
        await (isInterrupted ? SendDuringSolveAsync(waveId) : depot.Get<IWavePlanner>().PlanAsync(waveId));
        Assert.True(solverFaults.Count == 0, string.Join('\n', solverFaults));
        var overview = (await depot.Reader.WaveAsync(waveId))!;
        Assert.Null(overview.Failure);
        if (overview.NewestPlan?.Version > wave.Plans.Count)
        {
            var stored = (await depot.Reader.PlanAsync(overview.NewestPlan.PlanId))!;
            Story.Add($"  Version {stored.Plan.Version}: {string.Join("; ", stored.Plan.Trips.Select(Describe))}. "
                + $"Unassigned: {Cargo.Of(stored.Plan.Unassigned).Show()}. {string.Join(' ', stored.Plan.Warnings)}");
            Reached.AddRange(Enumerable.Repeat("kept pin", audit.Check(stored, overview.State == WaveState.Planned)));
            Reached.AddRange(stored.Plan.AlreadyDispatched is null ? [] : ["already dispatched"]);
            day.DoubtInvalidPins();
        }

        return true;

        static string Describe(Trip trip) =>
            $"{trip.TripId} {trip.Truck}{(trip.Dispatched ? " gone" : "")}{(trip.Pinned == true ? " pinned" : "")} "
            + $"[{Cargo.Of(trip).Show()}]";
    }

    private async Task SendDuringSolveAsync(string waveId)
    {
        var (started, release) = (new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously), new TaskCompletionSource());
        depot.WhileSolving = _ =>
        {
            started.SetResult();
            release.Task.Wait();
        };
        var planning = depot.Get<IWavePlanner>().PlanAsync(waveId);
        try
        {
            isSolving = await Task.WhenAny(started.Task, planning) == started.Task;
            for (var count = isSolving ? random.Next(1, 3) : 0; count > 0; count--)
            {
                await SendAnyAsync();
            }
        }
        finally
        {
            (depot.WhileSolving, isSolving) = (null, false);
            release.SetResult();
            await planning;
        }
    }
}
