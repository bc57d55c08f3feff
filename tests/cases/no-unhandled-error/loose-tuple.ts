declare function load(): [string | null, Error | null];

export function dropped() { load(); } // report
export function valueOnly() { const [text] = load(); return text; } // report
export function checked() { const [text, error] = load(); if (error) throw error; return text; }
