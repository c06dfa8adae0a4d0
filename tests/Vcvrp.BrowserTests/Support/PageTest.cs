using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Deque.AxeCore.Playwright;
using Vcvrp.Solver;
using VcvrpWorker.Web;

namespace Vcvrp.BrowserTests.Support;

/// <summary>A fresh tab. Any test fails if its page throws, breaks its security policy or asks anything of another host.</summary>
[Collection(nameof(Chromium))]
public abstract partial class PageTest(Chromium chromium) : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> faults = new();
    private readonly DirectoryInfo files = Directory.CreateTempSubdirectory("vcvrp-page-");

    protected IPage Page { get; private set; } = null!;

    protected ILocator Trips => Page.Locator("article.trip");

    protected ILocator Search => Page.GetByRole(AriaRole.Searchbox);

    private protected TestWorker Worker { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        var profile = await chromium.Browser.NewContextAsync(
            new() { ViewportSize = new() { Width = 1400, Height = 900 }, TimezoneId = "Asia/Kolkata" });
        Page = await profile.NewPageAsync();
        Page.SetDefaultTimeout((float)TestWorker.Patience.TotalMilliseconds);
        Page.PageError += (_, error) => faults.Enqueue(error);
        Page.Console += (_, message) =>
            Note(message.Text.Contains("violates the following Content Security Policy", StringComparison.Ordinal), message.Text);
        Page.Request += (_, request) => Note(new Uri(request.Url).Host is not ("" or "127.0.0.1" or Chromium.ForeignHost), request.Url);
    }

    public async Task DisposeAsync()
    {
        await Page.Context.CloseAsync();
        await (Worker?.DisposeAsync() ?? default);
        files.Delete(recursive: true);
        Assert.Empty(faults);
    }

    protected async Task StartWorkerAsync(string apiKey = "") => Worker = await TestWorker.StartAsync(apiKey);

    /// <summary>Starts a worker, has it plan the batch, and opens the wave.</summary>
    protected async Task<DispatchPlanReady> OpenWaveAsync(PlanRequest batch)
    {
        await StartWorkerAsync();
        var plan = await Worker.PlanAsync(batch);
        await Page.GotoAsync($"{Worker.Url}/#wave={Uri.EscapeDataString(plan.WaveId)}");
        await Page.Locator(".figures").WaitForAsync();
        return plan;
    }

    /// <summary>Plans the request with no worker, and opens its report from disk.</summary>
    protected async Task<Plan> OpenReportAsync(PlanRequest request, Func<Plan, Plan>? edit = null)
    {
        var plan = Planner.Solve(request with { Options = request.Options ?? OnePass });
        plan = edit?.Invoke(plan) ?? plan;
        await OpenReportAsync(request, plan);
        return plan;
    }

    protected async Task OpenReportAsync(PlanRequest request, Plan plan)
    {
        var path = NewFile(".html");
        await using (var file = File.Create(path))
        {
            PlanReport.Write(plan, request, file);
        }

        await Page.GotoAsync(new Uri(path).AbsoluteUri);
        await Page.Locator(".figures").WaitForAsync();
    }

    protected string NewFile(string extension) => Path.Combine(files.FullName, Guid.NewGuid() + extension);

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    protected ILocator Heading(string name) => Page.GetByRole(AriaRole.Heading, new() { Name = name, Exact = true });

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    protected async Task PressAsync(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    protected async Task AssertAccessibleAsync() => Assert.Empty(
        (await Page.RunAxe()).Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Target}")));

    protected async Task AssertNoSidewaysScrollAsync() =>
        Assert.Equal(0, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));

    protected async Task<int> PrintedPagesAsync(string paper) =>
        PdfPage().Count(Encoding.Latin1.GetString(await Page.PdfAsync(new() { Format = paper })));

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();

    private void Note(bool wrong, string fault)
    {
        if (wrong)
        {
            faults.Enqueue(fault);
        }
    }
}
