namespace Vcvrp.Dispatch.Outbox;

/// <summary>No queue is bound to a message's exchange.</summary>
public sealed class UnroutableMessageException(string message, Exception cause) : IOException(message, cause);
