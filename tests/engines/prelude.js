window.postResults = (results) => fetch('/results', { method: 'POST', body: JSON.stringify(results) });
addEventListener('error', (event) =>
  window.postResults({ error: `${event.message} at ${event.filename}:${event.lineno}` }),
);
addEventListener('unhandledrejection', (event) => window.postResults({ error: String(event.reason) }));
