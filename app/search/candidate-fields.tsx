import { type ReactNode, useState } from 'react';
import { builtinCode } from '#core/codes/catalogue';
import { formatParameter, parameterTitle } from '#core/format';
import { parameterByKey } from '#core/parameters';
import { defaultValues, SEARCHED_KEYS, type SearchedKey } from '#core/search/candidates';
import { Button } from '../components/button';
import { TextField } from '../components/field';
import { Notation } from '../components/marks';
import { Card } from '../components/surfaces';
import type { Catalogue } from '../hooks/use-catalogue';
import type { Draft } from './draft';
import styles from './search.module.css';

export interface FieldProps {
  value: string;
  error: ReactNode;
  onChange: (text: string) => void;
}

interface CandidateFieldsProps {
  draft: Draft;
  catalogue: Catalogue;
  field: (key: string) => FieldProps;
  /** One of these fields has an error, so they must be in view. */
  isAtFault: boolean;
}

const FOLLOWING: Partial<Record<SearchedKey, string>> = {
  qS: 'to suit each architecture',
  qLut: 'all of Qmax',
};

/** The values of each parameter that the search may choose from. */
export function CandidateFields({ draft, catalogue, field, isAtFault }: CandidateFieldsProps): ReactNode {
  const [opened, setOpened] = useState(SEARCHED_KEYS.some((key) => draft[key] !== ''));
  const id = draft.code.trim().toLowerCase();
  const code = catalogue.codes.find((known) => known.id === id) ?? builtinCode(id);
  const defaults = code ? defaultValues(code) : {};
  const isOpen = opened || isAtFault;
  return (
    <Card
      title="Candidates"
      description={
        isOpen
          ? 'Lists or ranges, such as 4..8 or 64..1024 x2. A blank field takes the values shown, which suit the code.'
          : 'Every architecture, with sizes that suit the code, unless you choose others.'
      }
      actions={
        <Button small icon={isOpen ? 'up' : 'down'} aria-expanded={isOpen} onClick={() => setOpened(!isOpen)}>
          Choose values
        </Button>
      }
    >
      {isOpen && (
        <div className={styles.fields}>
          {SEARCHED_KEYS.map((key) => {
            const parameter = parameterByKey(key);
            const values = defaults[key]?.map((value) => formatParameter(key, value));
            const range = key === 'qMax' && values && `${values.slice(0, 3).join(', ')} … ${values.at(-1)}`;
            return (
              <TextField
                key={key}
                name={key}
                label={<Notation text={parameterTitle(parameter)} />}
                title={parameter.help}
                placeholder={range || (values?.join(', ') ?? FOLLOWING[key])}
                hint={parameter.type === 'choice' && `Any of ${parameter.choices.join(', ')}.`}
                {...field(key)}
              />
            );
          })}
        </div>
      )}
    </Card>
  );
}
