namespace VcvrpWorker.Tests.Cli;

public sealed class RequestArgumentsTests : IDisposable
{
    private readonly Terminal terminal = new();

    private string Orders => terminal.Write("orders.csv", "Hová,Model,Darab,Status\nA,Van,3,Released\nA,Van,1,Hold\n007,Van,5,Cancelled");

    private string[] AtSite => ["--site", terminal.Write("site.json", SampleFiles.SiteJson)];

    [Fact]
    public async Task SolveAndCheck_ColumnsAndFilters_ReadTheSameRows()
    {
        string[] options = [.. AtSite, "--column", "Hová=dealer", "--column", "Darab=quantity", "--only", "Status=Released"];
        string[] andHeld = [.. options, "--only", "Status=Hold"];
        var plan = terminal.PathOf("plan.json");

        var solved = await Terminal.RunAsync(["solve", .. andHeld, Orders, "--iterations", "10", "--out", plan]);
        var same = await Terminal.RunAsync(["check", Orders, plan, .. andHeld]);
        var fewer = await Terminal.RunAsync(["check", Orders, plan, .. options]);

        Assert.Equal((0, 0, 1), (solved.Status, same.Status, fewer.Status));
        Assert.Contains("1 row was left out", solved.Output, StringComparison.Ordinal);
        Assert.Contains("3 to deliver, but 4 loaded", fewer.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Solve_OverdueLineWithALateCost_GoesAtTheZonesTime()
    {
        var orders = terminal.Write("due.csv", "Dealer,Model,Qty,Due\nA,Van,2,2030-06-30");
        string[] solve = ["solve", orders, .. AtSite, "--depart-at", "2030-07-01T06:00", "--iterations", "10", "--format", "json"];

        var noZone = await Terminal.RunAsync(solve);
        var late = await Terminal.RunAsync([.. solve, "--time-zone", "Europe/Berlin", "--late-cost", "12.5"]);

        Assert.Equal((2, 0), (noZone.Status, late.Status));
        Assert.Contains("no time zone of the site is known", noZone.Error, StringComparison.Ordinal);
        Assert.Contains("\"departAt\": \"2030-07-01T06:00:00+02:00\"", late.Output, StringComparison.Ordinal);
        Assert.Contains("\"lateCost\": 25", late.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--column", "Darab", "Give HEADING=FIELD")]
    [InlineData("--column", "Darab=many", "vin, priority, splittable, due-by, ready-at, late-cost, hold-cost, origin, bay or ignore")]
    [InlineData("--only", "=Released", "Give HEADING=VALUE")]
    [InlineData("--time-zone", "Europe/Lyon", "such as Europe/Berlin")]
    [InlineData("--late-cost", "-1", "a number from 0")]
    [InlineData("--hold-cost", "-1", "a number from 0")]
    public async Task Solve_MalformedChoice_NamesItAndTheForm(string option, string value, string words)
    {
        var run = await Terminal.RunAsync(["solve", Orders, .. AtSite, option, value]);

        Assert.Equal(2, run.Status);
        Assert.StartsWith($"{option} is \"{value}\".", run.Error, StringComparison.Ordinal);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    public void Dispose() => terminal.Dispose();
}
