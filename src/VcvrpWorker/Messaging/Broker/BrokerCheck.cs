using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace VcvrpWorker.Messaging.Broker;

/// <summary>Whether the worker can publish.</summary>
internal sealed class BrokerCheck(BrokerSender sender) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await sender.ConnectAsync(cancellationToken);
            return HealthCheckResult.Healthy();
        }
        catch (IOException fault)
        {
            return HealthCheckResult.Unhealthy(fault.Message);
        }
    }
}
