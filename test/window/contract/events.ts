/** The modifiers while none is held. */
export const none = { shift: false, ctrl: false, alt: false, meta: false };

export const key = (action, code) => ({ type: 'key', action, code });
