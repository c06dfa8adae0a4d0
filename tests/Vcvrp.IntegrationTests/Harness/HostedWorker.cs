using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Solver;
using VcvrpWorker.Hosting;

namespace Vcvrp.IntegrationTests.Harness;

/// <summary>The real host inside the test's process, where a test can hold a solve for as long as it needs.</summary>
internal sealed class HostedWorker : IAsyncDisposable, ILoggerProvider, ILogger
{
    private readonly WebApplication app;
    private readonly ConcurrentQueue<string> log = [];
    private int disposed;

    public HostedWorker(Dictionary<string, string?> settings, Action<PlanRequest, CancellationToken>? whileSolving = null)
    {
        // MassTransit keeps the last host's logger in the flow of execution, even once that host is disposed.
        MassTransit.LogContext.Current = null;
        app = WorkerHost.Build(
            [
                // Empty means unset, whatever the environment says.
                "--urls=http://127.0.0.1:0", "--ConnectionStrings:Postgres=", "--ConnectionStrings:RabbitMq=",
                .. settings.Select(setting => $"--{setting.Key}={setting.Value}"),
            ],
            builder => Configure(builder, whileSolving));
    }

    public IServiceProvider Services => app.Services;

    public HealthProbe Health => new(new Uri(app.Urls.Single()));

    public string Log => string.Join('\n', log);

    public Task StartAsync() => app.StartAsync();

    public Task LogsAsync(string text) => Eventually.HoldsAsync(() => Log.Contains(text, StringComparison.Ordinal));

    /// <summary>Stops as a signal would stop it.</summary>
    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref disposed, 1) == 0)
        {
            await app.StopAsync();
            await app.DisposeAsync();
        }
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    void ILogger.Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
        log.Enqueue($"{logLevel}: {formatter(state, exception)} {exception}");

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    void IDisposable.Dispose()
    {
    }

    private void Configure(WebApplicationBuilder builder, Action<PlanRequest, CancellationToken>? whileSolving)
    {
        builder.Logging.ClearProviders().AddProvider(this);
        builder.Services.AddSingleton<SolveFunction>((request, settings, cancellation) =>
        {
            whileSolving?.Invoke(request, cancellation);
            return Planner.Solve(request, settings, cancellation);
        });
    }
}
