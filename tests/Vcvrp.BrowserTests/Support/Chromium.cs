namespace Vcvrp.BrowserTests.Support;

/// <summary>The one browser that all page tests share. Each test has a profile of its own.</summary>
public sealed class Chromium : IAsyncLifetime
{
    /// <summary>A name that the browser resolves to loopback, as another site's own DNS could make it.</summary>
    public const string ForeignHost = "elsewhere.test";

    private const string LoopbackOnly = $"--host-resolver-rules=MAP {ForeignHost} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
    private const string Setting = "VCVRP_TEST_CHROMIUM";
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private IPlaywright playwright = null!;

    public IBrowser Browser { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        SetDefaultExpectTimeout((float)TestWorker.Patience.TotalMilliseconds);
        playwright = await Playwright.CreateAsync();
        Browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Find(),
            Args = ["--no-proxy-server", "--disable-gpu", LoopbackOnly],
        });
    }

    public async Task DisposeAsync()
    {
        await Browser.DisposeAsync();
        playwright.Dispose();
    }

    private static string Find() => Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } path
        ? path
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException($"These tests need Chromium. Put it on the PATH, or name it in {Setting}.");
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
