// Runs in the page before Office.js, and stands in for Excel behind Microsoft's private bridge.
// `window.hostLocale`, `hostPlatform`, `hostSets`, `hostHidesPane` and `hostTheme` are set first.
// excel-objects.js answers Excel.run's actions.
(() => {
  // Office.js sets a global of this name for itself.
  const platform = window.hostPlatform;
  const requirementSets = { ...window.hostSets, CustomFunctions: "1.9", CustomFunctionsRuntime: "1.3" };
  const context = {
    GetAppType: 1,
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetSolutionRef: "gearsheet",
    GetSolutionToken: "",
    GetDocUrl: "",
    GetAppUILocale: window.hostLocale,
    GetAppDataLocale: window.hostLocale,
    GetAppCapabilities: 0xffff,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 1,
    GetInitialDisplayMode: window.hostHidesPane ? 1 : 2,
    GetOfficeThemeInfo: window.hostTheme && JSON.stringify(window.hostTheme),
    GetSettings: { Read() {} },
    GetSupportedMatrix: JSON.stringify(requirementSets),
  };
  const [COMMAND_INVOKED, GET_FILE, COMMAND_COMPLETED, OPEN_BROWSER_WINDOW, NOT_SUPPORTED] = [39, 77, 94, 102, 5000];
  let invokeCommand, commandCompleted;
  Object.assign((window.external ??= {}), {
    GetHostInfo: () => `Excel$${platform}$16.01$${window.hostLocale}$$$disableLogging$3`,
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
    RegisterEvent(event, _, handler, registered) {
      if (event !== COMMAND_INVOKED) return;
      invokeCommand = handler;
      registered(0);
    },
    Execute(method, args, answer) {
      if (method === GET_FILE) answer(NOT_SUPPORTED);
      if (method === OPEN_BROWSER_WINDOW) window.host.browsed.push(args[1]);
      if (method === COMMAND_COMPLETED) commandCompleted(args[1]);
    },
  });

  // Excel for Mac ignores a download and a call to print, and says nothing.
  if (platform === "Mac") {
    const { click } = HTMLAnchorElement.prototype;
    HTMLAnchorElement.prototype.click = function () {
      if (!this.download) click.call(this);
    };
    window.print = () => {};
  }

  const ALLOW_ERROR_INPUTS = 4;
  const [EVENT_CATEGORY, VISIBILITY_CHANGED, TRACE] = [65536, 65539, 5];
  const waiting = new Map();
  let lastId = 0;
  let signalReady;
  const send = (message) => window._richApiNativeBridge.onMessageFromHost(JSON.stringify(message));

  window.host = {
    ready: new Promise((resolve) => (signalReady = resolve)),
    answer: () => undefined,
    /** The addresses that were opened in the user's browser. */
    browsed: [],
    raise(messageType, targetId, details = {}) {
      const entry = { messageCategory: EVENT_CATEGORY, messageType, targetId, message: JSON.stringify(details) };
      send({ type: 3, message: { entries: [entry] } });
    },
    showPane: () => window.host.raise(VISIBILITY_CHANGED, "", { visibility: "Visible" }),
    /** Runs a function that the manifest names, as a menu does. Gives the code with which it completes: 0 is success. */
    command(name) {
      const completed = new Promise((resolve) => (commandCompleted = resolve));
      invokeCommand(COMMAND_INVOKED, { toArray: () => ["1", name, "{}"] });
      return completed;
    },
    /** Sends [name, args] calls in one batch. Each gives [true, value] or [false, message, code]. */
    callAll(calls) {
      const entries = calls.map(([name, args]) => [
        1,
        1000,
        "",
        [++lastId, name, args, null, ALLOW_ERROR_INPUTS],
        lastId,
      ]);
      const results = entries.map(([, , , [id]]) => new Promise((resolve) => waiting.set(id, resolve)));
      send({ type: 3, message: { entries } });
      return Promise.all(results);
    },
  };

  function perform(action, request) {
    switch (action.Name) {
      case "_GetEnabledFeatures":
        return [];
      case "_SetOsfControlContainerReadyForCustomFunctions":
        return signalReady();
      case "SetAppRuntimeState":
        return window.host.showPane();
      case "SetInvocationArrayResults":
        for (const [id, ...result] of action.ArgumentInfo.Arguments[0])
          waiting.get(id)(result.slice(0, result[0] ? 2 : 3));
        return undefined;
      default:
        return window.host.answer(action, request);
    }
  }

  /** As in Excel, a batch stops at its first failure. */
  function respond(request) {
    const Results = [];
    try {
      for (const action of request?.Actions ?? []) {
        Results.push({ ActionId: action.Id, Value: action.ActionType === TRACE ? null : perform(action, request) });
      }
      return { Results };
    } catch ({ code = "GeneralException", message }) {
      return { Error: { Code: code, Message: message }, ProcessedResults: { Results } };
    }
  }

  /** Excel on the web refuses a request or an answer of over 5 MB. A result in such a request never arrives. */
  const isTooLarge = (json) => platform === "Web" && new Blob([json]).size > 5e6;
  const refusal = (which) =>
    JSON.stringify({ Error: { Code: `${which}PayloadSizeLimitExceeded`, Message: `The ${which} is too large.` } });

  window._richApiNativeBridge = {
    sendMessageToHost(json) {
      const { id, message } = JSON.parse(json);
      const request = typeof message.body === "string" ? JSON.parse(message.body) : message.body;
      const answer = isTooLarge(JSON.stringify(request ?? {}))
        ? refusal("Request")
        : JSON.stringify(respond(request && { ...request, headers: message.headers }));
      const body = isTooLarge(answer) ? refusal("Response") : answer;
      setTimeout(() => send({ id, type: 2, message: { statusCode: 200, headers: {}, body } }));
    },
  };
})();
