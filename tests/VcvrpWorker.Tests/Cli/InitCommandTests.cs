using Vcvrp.Files;
using VcvrpWorker.Cli;

namespace VcvrpWorker.Tests.Cli;

public sealed class InitCommandTests : IDisposable
{
    private readonly Terminal terminal = new();

    [Fact]
    public async Task Init_WorkbooksAndText_ReadAsTheSameRequestWithNoWarning()
    {
        await Terminal.RunAsync("init", terminal.PathOf("new"));
        await Terminal.RunAsync("init", terminal.PathOf("new"), "--text");
        var (books, text) = (Read("orders.xlsx", "site.xlsx"), Read("orders.csv", "site.json"));
        Assert.Equal(SampleFiles.Json(books.Accepted()), SampleFiles.Json(text.Accepted()));
        Assert.Equal(17, books.Value!.Orders.Sum(line => line.Quantity));
        Assert.Empty(books.Warnings.Concat(text.Warnings));
    }

    [Fact]
    public async Task Init_FileAlreadyThere_KeepsIt()
    {
        var site = terminal.Write("site.xlsx", "mine");
        Assert.Equal(2, (await Terminal.RunAsync("init", terminal.PathOf(""))).Status);
        Assert.Equal("mine", await File.ReadAllTextAsync(site));
    }

    public void Dispose() => terminal.Dispose();

    private ReadResult<Vcvrp.Contracts.PlanRequest> Read(string orders, string site) =>
        RequestFiles.ReadRequest(DiskFiles.Read(terminal.PathOf($"new/{orders}")), DiskFiles.Read(terminal.PathOf($"new/{site}")), new());
}
