namespace Vcvrp.Contracts;

/// <summary>A batch of orders to plan. Exchange <c>order-batch-received</c>.</summary>
public sealed record OrderBatchReceived : PlanRequest;
