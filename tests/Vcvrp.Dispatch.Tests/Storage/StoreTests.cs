using Npgsql;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Storage;

public sealed class StoreTests
{
    /// <summary>PostgreSQL's CommandComplete message for a commit.</summary>
    private static ReadOnlySpan<byte> Committed => "C\0\0\0\vCOMMIT\0"u8;

    [Theory]
    [InlineData(1, Outcome.Accepted)]
    [InlineData(-1, Outcome.Rejected)]
    public async Task SubmitBatch_AnswerToItsCommitIsLost_TakesEffectOnce(int revision, Outcome outcome)
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        using var proxy = await ThroughProxyAsync(depot);

        proxy.LoseReply(Committed);
        var receipt = await depot.Desk.SubmitBatchAsync(Batch("a", "V1") with { Revision = revision });
        await depot.DrainAsync();

        Assert.Equal((1, outcome), (proxy.RepliesLost, receipt.Outcome));
        Assert.Equal((1, 1), (await depot.CountAsync("messages"), depot.Plans.Count + depot.Rejections.Count));
    }

    [Fact]
    public async Task Plan_AnswerToItsCommitIsLost_SavesOnePlanAndOneEvent()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        using var proxy = await ThroughProxyAsync(depot);
        depot.WhileSolving = _ => proxy.LoseReply(Committed);

        await depot.PlanAsync(Batch("a", "V1"));

        Assert.Equal((1, 1, 1, 1), (proxy.RepliesLost, depot.Solves, depot.Plans.Count, await depot.CountAsync("plans")));
    }

    [Fact]
    public async Task Plan_DatabaseGoesAwayDuringTheSolve_HoldsThePlanUntilItIsBack()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        using var proxy = await ThroughProxyAsync(depot);
        depot.WhileSolving = _ => proxy.Cut();

        var planning = depot.PlanAsync(Batch("a", "V1"));
        await Eventually.HoldsAsync(() => depot.Solves == 1);
        await Eventually.HoldsAsync(
            async () => await Record.ExceptionAsync(() => depot.Reader.WaveAsync("w")) is StoreUnavailableException);
        await Assert.ThrowsAsync<StoreUnavailableException>(() => depot.Desk.SubmitBatchAsync(Batch("b", "V2").ByItself()));
        proxy.Mend();

        Assert.Equal(["V1"], (await planning).Units());
        Assert.Equal(1, depot.Solves);
    }

    [Fact]
    public async Task Plan_WhileSolving_HasNoTransactionOpen()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        List<string>? open = null;
        depot.WhileSolving = _ => open = depot.Database!.QueryAsync(
            "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction'").Result;

        await depot.PlanAsync(Batch("a", "V1"));

        Assert.Equal(["0"], open);
    }

    [Theory]
    [InlineData("Host=db;Passwrod=hunter2")]
    [InlineData("hunter2")]
    [InlineData("postgres://user:hunter2@db:port/x")]
    [InlineData("Host=db;Port=hunter2")]
    public void Parse_BadAddress_DoesNotRepeatIt(string address) =>
        Assert.DoesNotContain(
            "hunter2", Assert.Throws<FormatException>(() => PostgresAddress.Parse(address)).ToString(), StringComparison.Ordinal);

    [Fact]
    public void Parse_Uri_ReadsEveryPartAndKeepsTheUsersChoices()
    {
        var address = PostgresAddress.Parse("postgres://me:p%40ss@db:6432/plans?sslmode=verify-full&sslrootcert=/ca.pem&MaxPoolSize=3");

        Assert.Equal(
            ("me", "p@ss", "db", 6432, "plans"), (address.Username, address.Password, address.Host, address.Port, address.Database));
        Assert.Equal((SslMode.VerifyFull, "/ca.pem", 3), (address.SslMode, address.RootCertificate, address.MaxPoolSize));
    }

    private static async Task<FaultyProxy> ThroughProxyAsync(Depot depot)
    {
        var address = new NpgsqlConnectionStringBuilder(depot.Settings.Postgres);
        var proxy = new FaultyProxy(address.Host!, address.Port);
        (address.Host, address.Port, address.SslMode) = ("127.0.0.1", proxy.Port, SslMode.Disable);
        depot.Settings.Postgres = address.ConnectionString;
        await depot.DrainAsync();
        return proxy;
    }
}
