using System.CommandLine;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Storage;
using VcvrpWorker.Hosting;

namespace VcvrpWorker.Cli.Worker;

internal sealed class MigrateCommand : WorkerCommand
{
    private readonly Option<bool> script = new("--script")
    {
        Description = "Connect to nothing, and print SQL for PostgreSQL that is safe to run on a database in any state.",
    };

    public MigrateCommand()
        : base("migrate", "Create or update the tables in ConnectionStrings__Postgres, or else in SQLite. Safe beside running workers.") =>
        Options.Add(script);

    protected override async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var settings = WorkerSettings.FromEnvironment().Dispatch;
        await using var services = new ServiceCollection().AddDispatch(settings).BuildServiceProvider();
        var schema = services.GetRequiredService<IStoreSchema>();
        if (parsed.GetValue(script))
        {
            Console.Write(schema.PostgresScript());
            return ExitStatus.Done;
        }

        foreach (var migration in await schema.MigrateAsync(cancellation))
        {
            Console.WriteLine($"Applied {migration}.");
        }

        var database = settings.Postgres is null ? $"The SQLite database in {settings.DataDirectory}" : "The PostgreSQL database";
        Console.WriteLine($"{database} is up to date.");
        return ExitStatus.Done;
    }
}
