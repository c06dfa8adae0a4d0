namespace Vcvrp.BrowserTests.Support;

/// <summary>One worker for a class whose tests keep out of each other's way by their ids.</summary>
public sealed class SharedWorker : IAsyncLifetime
{
    internal TestWorker Worker { get; private set; } = null!;

    public async Task InitializeAsync() => Worker = await TestWorker.StartAsync();

    public async Task DisposeAsync() => await Worker.DisposeAsync();
}
