using Vcvrp.Solver;

namespace Vcvrp.BrowserTests.Api;

public sealed class MessageEndpointTests(SharedWorker shared) : IClassFixture<SharedWorker>
{
    private readonly TestWorker worker = shared.Worker;

    [Theory]
    [InlineData("plain")]
    [InlineData("..")]
    [InlineData("a/b%2Fc")]
    [InlineData("100% + more")]
    [InlineData("上海 7.json")]
    [InlineData(Hostile)]
    public async Task SubmitBatch_AnyId_LeadsByLocationToAValidPlan(string id)
    {
        var response = await worker.PostAsync("/api/batches", Small(id));
        var answer = await response.ReadAsync(HttpStatusCode.Accepted);

        Assert.Equal(("accepted", id, 1), (answer.Text("outcome"), answer.Text("waveId"), (int?)answer["version"]));
        Assert.Equal(id, (await worker.GetAsync(response.Headers.Location!.OriginalString)).Text("waveId"));
        Assert.Empty(PlanChecker.Check(Small(id), await worker.NewestPlanAsync(id)));
    }

    [Fact]
    public async Task SubmitBatch_DryRun_AnswersAndStoresNothing()
    {
        var answer = await (await worker.PostAsync("/api/batches?dryRun=true", Small("dry"))).ReadAsync(HttpStatusCode.OK);

        Assert.Equal("accepted", answer.Text("outcome"));
        Assert.Equal(0, (int?)(await worker.GetAsync("/api/waves?search=dry"))["total"]);
    }

    [Fact]
    public async Task SubmitBatch_SentAgain_IsRepeatedIgnoredOrInConflict()
    {
        var batch = Small("again") with { Revision = 2 };
        var plan = await worker.PlanAsync(batch);

        Assert.Equal("repeated", (await (await worker.PostAsync("/api/batches", batch)).ReadAsync(HttpStatusCode.OK)).Text("outcome"));
        Assert.Equal("ignored",
            (await (await worker.PostAsync("/api/batches", Small("again"))).ReadAsync(HttpStatusCode.OK)).Text("outcome"));
        var conflict = await (await worker.PostAsync("/api/batches", batch with { Orders = [Line("X", "east", 1)] }))
            .ReadAsync(HttpStatusCode.Conflict);
        Assert.Equal(["revision-conflict"], conflict.Each("errors", "code"));
        Assert.Equal(plan.PlanId, (await worker.NewestPlanAsync("again")).PlanId);
    }

    [Fact]
    public async Task SubmitBatch_CancellationWithNothingElse_EmptiesItsWave()
    {
        await worker.PlanAsync(Small("cancelled"));

        await (await worker.PostAsync("/api/batches", """{"batchId":"cancelled","revision":2,"orders":[]}"""))
            .ReadAsync(HttpStatusCode.Accepted);

        Assert.Empty((await worker.NewestPlanAsync("cancelled")).Trips);
    }

    [Fact]
    public async Task DispatchTrip_WithAFieldItDoesNotHave_SaysSoInTheAnswer()
    {
        var plan = await worker.PlanAsync(Small("undo", Line("U1", "north", 1)));

        var body = $$"""{"planId":"{{plan.PlanId}}","tripId":"T1","dispatched":false}""";
        var answer = await (await worker.PostAsync("/api/dispatches", body)).ReadAsync(HttpStatusCode.Accepted);

        Assert.Matches("dispatched.*ignored", (string?)Assert.Single(answer["warnings"]!.AsArray()));
    }

    [Fact]
    public async Task SubmitBatch_Malformed_ListsEveryFaultAndRecordsTheRejection()
    {
        var batch = Small("malformed", Line("A", "east", 1) with { Quantity = -1, UnitIds = null }, Line("B", "", 1));

        var problem = await (await worker.PostAsync("/api/batches", batch)).ReadAsync(HttpStatusCode.UnprocessableEntity);

        Assert.Equal(["$.orders[0].quantity", "$.orders[1].destination"], problem.Each("errors", "path"));
        var wave = await worker.GetAsync("/api/wave?waveId=malformed");
        Assert.Equal("rejected", wave.Text("state"));
        Assert.Equal(["malformed"], wave.Each("rejections", "batchId"));
    }

    [Theory]
    [InlineData("/api/batches", "{ not json", HttpStatusCode.BadRequest)]
    [InlineData("/api/sites", "[]", HttpStatusCode.BadRequest)]
    [InlineData("/api/replans", """{"waveId": "unheard of"}""", HttpStatusCode.NotFound)]
    [InlineData("/api/replans", "{}", HttpStatusCode.UnprocessableEntity)]
    [InlineData("/api/dispatches", """{"planId": "7e57ab1e-0000-4000-8000-000000000000", "tripId": "T1"}""", HttpStatusCode.NotFound)]
    [InlineData("/api/dispatches", """{"planId": "seven", "tripId": "T1"}""", HttpStatusCode.UnprocessableEntity)]
    public async Task Post_BadMessage_IsRefusedWithItsFaults(string path, string body, HttpStatusCode expected) =>
        Assert.NotEmpty((await (await worker.PostAsync(path, body)).ReadAsync(expected)).Each("errors", "message"));

    [Fact]
    public async Task Replan_AfterTheSiteChanged_GivesTheNextVersion()
    {
        await (await worker.PostAsync("/api/sites", new SiteUpdated { SiteId = "a/site", Site = SmallSite }))
            .ReadAsync(HttpStatusCode.Accepted);
        var first = await worker.PlanAsync(Small("replanned") with { Site = null, SiteId = "a/site" });
        var detour = new SiteUpdated { SiteId = "a/site", Revision = 2, Site = SmallSite with { DetourFactor = 2 } };
        await (await worker.PostAsync("/api/sites", detour)).ReadAsync(HttpStatusCode.Accepted);

        await (await worker.PostAsync("/api/replans", new ReplanRequested { WaveId = "replanned" })).ReadAsync(HttpStatusCode.Accepted);

        var second = await worker.NewestPlanAsync("replanned");
        Assert.Equal((first.PlanId, first.Summary.Distance * 2), (second.Supersedes, second.Summary.Distance));
        Assert.Equal(["2", "1"], (await worker.GetAsync("/api/plans?waveId=replanned")).Each("items", "version"));
        Assert.Equal(["2"], (await worker.GetAsync("/api/sites")).Each("items", "revision"));
        Assert.Equal(2, (int?)(await worker.GetAsync("/api/site?siteId=a%2Fsite"))["site"]!["detourFactor"]);
    }

    [Fact]
    public async Task DispatchTrip_Twice_FreezesItOnce()
    {
        var plan = await worker.PlanAsync(Small("leaving"));
        var departure = new TripDispatched { PlanId = plan.PlanId, TripId = plan.Trips[0].TripId };

        await (await worker.PostAsync("/api/dispatches", departure)).ReadAsync(HttpStatusCode.Accepted);
        await (await worker.PostAsync("/api/dispatches", departure)).ReadAsync(HttpStatusCode.OK);

        Assert.Equal(departure.TripId, Assert.Single((await worker.NewestPlanAsync("leaving")).Trips, trip => trip.Dispatched).TripId);
    }

    [Fact]
    public async Task SubmitBatch_WorkerStopsBeforePlanning_IsPlannedAfterTheRestart()
    {
        await using var own = await TestWorker.StartAsync();
        own.MaySolve.Reset();
        await (await own.PostAsync("/api/batches", Small("durable"))).ReadAsync(HttpStatusCode.Accepted);

        await own.RestartAsync();

        Assert.Equal(8, (await own.NewestPlanAsync("durable")).Summary.Units);
    }
}
