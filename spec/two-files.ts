import { write } from './folder';

export const DEFAULTS = '; defaults\n[web]\nport = 80\nhost = all\n';
export const twoFiles = (user = '[web]\nhost = local\n') => [write('defaults.ini', DEFAULTS), write('user.ini', user)];
