using Npgsql;
using Vcvrp.Dispatch.Control;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Storage;

public sealed class StoreTests
{
    /// <summary>PostgreSQL's CommandComplete message for a commit.</summary>
    private static ReadOnlySpan<byte> Committed => "C\0\0\0\vCOMMIT\0"u8;

    /// <summary>Rows that are only inserted are committed with no more said, before this is answered.</summary>
    private static ReadOnlySpan<byte> Inserted => "INSERT 0 1\0"u8;

    [Theory]
    [InlineData(1, Outcome.Accepted)]
    [InlineData(-1, Outcome.Rejected)]
    public async Task SubmitBatch_AnswerToItsCommitIsLost_TakesEffectOnce(int revision, Outcome outcome)
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        using var proxy = await depot.ThroughProxyAsync();

        proxy.LoseReply(Inserted);
        var receipt = await depot.Desk.SubmitBatchAsync(Batch("a", "V1") with { Revision = revision });
        await depot.DrainAsync();

        Assert.Equal((1, outcome), (proxy.RepliesLost, receipt.Outcome));
        Assert.Equal((1, 1), (await depot.CountAsync("messages"), depot.Plans.Count + depot.Rejections.Count));
    }

    [Fact]
    public async Task SubmitBatch_ItsLastStatementFails_StoresNothing()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        await depot.DrainAsync();
        await depot.Database!.QueryAsync("ALTER TABLE ordered_units ADD CHECK (false)");

        await Assert.ThrowsAsync<PostgresException>(() => depot.Desk.SubmitBatchAsync(Batch("a", "V1")));

        foreach (var table in (string[])["site_documents", "waves", "batches", "messages", "outbox"])
        {
            Assert.Equal((table, 0), (table, await depot.CountAsync(table)));
        }
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Plan_WaveIsDeletedAndFoundedAgainWithTheSameStampDuringAnInstantSolve_IsNotSaved(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        depot.WhileSolving = _ =>
        {
            depot.WhileSolving = null;
            depot.Get<WaveControl>().DeleteAsync("w", force: false).Wait();
            depot.Desk.SubmitBatchAsync(Batch("a", "V2")).Wait();
        };

        await depot.PlanAsync(Batch("a", "V1"));

        Assert.Equal(["V2"], Assert.Single(depot.Plans).Units());
    }

    [Fact]
    public async Task Plan_AnswerToItsCommitIsLost_SavesOnePlanAndOneEvent()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        using var proxy = await depot.ThroughProxyAsync();
        depot.WhileSolving = _ => proxy.LoseReply(Committed);

        await depot.PlanAsync(Batch("a", "V1"));

        Assert.Equal((1, 1, 1, 1), (proxy.RepliesLost, depot.Solves, depot.Plans.Count, await depot.CountAsync("plans")));
    }

    [Fact]
    public async Task Plan_DatabaseGoesAwayDuringTheSolve_HoldsThePlanUntilItIsBack()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        using var proxy = await depot.ThroughProxyAsync();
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
}
