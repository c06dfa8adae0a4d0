namespace Vcvrp.Dispatch.Outbox;

/// <summary>A queue did not take a message. Any other that is bound to its exchange has it, and gets it again with every try.</summary>
public sealed class MessageRefusedException(string message, Exception cause) : IOException(message, cause);
