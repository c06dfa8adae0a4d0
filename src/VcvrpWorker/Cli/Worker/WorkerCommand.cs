using System.CommandLine;
using Vcvrp.Dispatch.Storage;
using VcvrpWorker.Hosting;

namespace VcvrpWorker.Cli.Worker;

/// <summary>
/// A command that needs the store or the bus. Every command is constructed at every start, so constructors and fields here
/// name no type of the host, EF Core or MassTransit: those load when <see cref="RunAsync"/> does.
/// </summary>
internal abstract class WorkerCommand : Command
{
    protected WorkerCommand(string name, string description)
        : base(name, description) => SetAction(ExecuteAsync);

    protected abstract Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation);

    private async Task<int> ExecuteAsync(ParseResult parsed, CancellationToken cancellation)
    {
        try
        {
            return await RunAsync(parsed, cancellation);
        }
        catch (Exception fault) when (fault is SettingException or StoreUnavailableException or IOException or TimeoutException
            or RabbitMQ.Client.Exceptions.RabbitMQClientException)
        {
            await Console.Error.WriteLineAsync(fault.Message);
            return fault is SettingException ? ExitStatus.BadInput : ExitStatus.Failed;
        }
    }
}
