using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Solver;
using VcvrpWorker.Hosting;

namespace Vcvrp.BrowserTests.Support;

/// <summary>The real host in embedded mode, on a free loopback port.</summary>
internal sealed class TestWorker : IAsyncDisposable
{
    /// <summary>A request with this header seems to the host to come from that address.</summary>
    public const string CallerHeader = "Test-Caller";

    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly DirectoryInfo data = Directory.CreateTempSubdirectory("vcvrp-web-");
    private WebApplication app = null!;

    public HttpClient Client { get; private set; } = null!;

    public string Url => app.Urls.Single();

    /// <summary>While this is reset, solves wait, so that a test can look at a wave that is being planned.</summary>
    public ManualResetEventSlim MaySolve { get; } = new(true);

    public string? SolverFailure { get; set; }

    public ShiftedClock Clock { get; } = new();

    public static async Task<TestWorker> StartAsync(string apiKey = "", Action<WebApplication>? extend = null)
    {
        var worker = new TestWorker();
        await worker.RunAsync(apiKey, extend);
        return worker;
    }

    public async Task RestartAsync(string apiKey = "")
    {
        await StopAsync();
        MaySolve.Set();
        await RunAsync(apiKey, null);
    }

    public Task<HttpResponseMessage> PostAsync(string path, object document) => Client.PostAsync(path, new StringContent(
        document as string ?? JsonSerializer.Serialize(document, document.GetType(), ContractJson.Default),
            Encoding.UTF8, "application/json"));

    public async Task<JsonNode> GetAsync(string path) => (await Client.GetFromJsonAsync<JsonNode>(path))!;

    public async Task<DispatchPlanReady> PlanAsync(PlanRequest batch)
    {
        await (await PostAsync("/api/batches", batch)).ReadAsync(HttpStatusCode.Accepted);
        return await NewestPlanAsync(batch.WaveId ?? batch.BatchId);
    }

    /// <summary>Waits until the wave is no longer being planned.</summary>
    public async Task<DispatchPlanReady> NewestPlanAsync(string waveId)
    {
        using var timeout = new CancellationTokenSource(Patience);
        JsonNode wave;
        while ((string?)(wave = await GetAsync($"/api/wave?waveId={Uri.EscapeDataString(waveId)}"))["state"] == "planning")
        {
            await Task.Delay(25, timeout.Token);
        }

        Assert.True((string?)wave["state"] == "planned", wave.ToJsonString());
        return (await Client.GetFromJsonAsync($"/api/plans/{wave["newestPlan"]!["planId"]}", ContractJson.Default.DispatchPlanReady))!;
    }

    public async ValueTask DisposeAsync()
    {
        MaySolve.Set();
        await StopAsync();
        data.Delete(recursive: true);
    }

    private async Task RunAsync(string apiKey, Action<WebApplication>? extend)
    {
        string[] settings =
        [
            "--urls=http://127.0.0.1:0", $"--Vcvrp:DataDirectory={data.FullName}", $"--Vcvrp:ApiKey={apiKey}",
            "--ConnectionStrings:Postgres=", "--ConnectionStrings:RabbitMq=", "--Vcvrp:ReplanIntervalSeconds=0", "--Vcvrp:SolverThreads=1",
            "--Logging:LogLevel:Default=Error",
        ];
        app = WorkerHost.Build(settings, builder => builder.Services
            .AddSingleton<SolveFunction>(Solve).AddSingleton<TimeProvider>(Clock).AddSingleton<IStartupFilter, FakeCaller>());
        extend?.Invoke(app);
        await app.StartAsync();
        var handler = new SocketsHttpHandler { UseProxy = false, UseCookies = false, Expect100ContinueTimeout = Patience };
        Client = new(handler) { BaseAddress = new(Url) };
    }

    private async Task StopAsync()
    {
        Client.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
    }

    /// <summary>The real planner, with a search that is short unless the request says otherwise.</summary>
    private Plan Solve(PlanRequest request, SolveSettings? settings, CancellationToken cancellation)
    {
        // Like the planner, it gives a plan even when it is cut short.
        WaitHandle.WaitAny([MaySolve.WaitHandle, cancellation.WaitHandle]);
        return SolverFailure is { } failure
            ? throw new InvalidOperationException(failure)
            : Planner.Solve(request with { Options = Brief.OverriddenBy(request.Options) }, settings, cancellation);
    }

    private sealed class FakeCaller : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => pipeline => next(pipeline.Use((context, rest) =>
        {
            context.Connection.RemoteIpAddress =
                IPAddress.TryParse(context.Request.Headers[CallerHeader], out var ip) ? ip : IPAddress.Loopback;
            return rest(context);
        }));
    }
}
