'use client';

import { CircleCheck, CircleOff, Ellipsis, KeyRound, Plus, Trash2, UserCog } from 'lucide-react';
import { useState, type ComponentType } from 'react';
import { hrefOf } from '../../../client/url-state';
import { ActionsHeading } from '../../../components/actions-heading';
import { Badge } from '../../../components/badge';
import { Button, IconButton } from '../../../components/button';
import { Link } from '../../../components/link';
import { Loaded } from '../../../components/loaded';
import { Menu, MenuItem } from '../../../components/menu';
import { Page } from '../../../components/page';
import { Time } from '../../../components/time';
import { RoleGate } from '../../session/components/role-gate';
import { useMay } from '../../session/components/use-caller';
import { ADMIN, DUTIES } from '../roles';
import { useUsers, type User } from './use-access';
import {
  AddUserDialog,
  ChangeRoleDialog,
  DeleteUserDialog,
  ResetPasswordDialog,
  SwitchUserDialog,
  type UserDialogProps,
} from './user-dialogs';

export function UsersPage() {
  const [adding, setAdding] = useState(false);
  const may = useMay('administrator');
  return (
    <Page
      title="Users"
      description="Who may sign in, and what each may do. Give each person a user of their own, so that the audit log names them."
      actions={
        may && (
          <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
            Add a user
          </Button>
        )
      }
    >
      <RoleGate role="administrator">
        <UserList />
      </RoleGate>
      {adding && <AddUserDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}

function UserList() {
  return (
    <Loaded query={useUsers()} what="the users">
      {({ items }) => (
        <div className="card relative overflow-x-auto">
          <table aria-label="Users" className="data-table max-sm:stacked">
            <thead>
              <tr>
                <th>Name</th>
                <th>Role</th>
                <th>State</th>
                <th>Last signed in</th>
                <ActionsHeading className="w-0" />
              </tr>
            </thead>
            <tbody>
              {items.map((user) => (
                <UserRow key={user.name} user={user} />
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Loaded>
  );
}

function UserRow({ user }: { user: User }) {
  // With the user as they were when it opened, so that a dialog does not change under the pointer.
  const [task, setTask] = useState<{ Dialog: ComponentType<UserDialogProps>; user: User }>();
  const open = (Dialog: ComponentType<UserDialogProps>) => () => setTask({ Dialog, user });
  return (
    <tr>
      <th scope="row">
        <Link href={hrefOf('/audit', { actor: user.name })} title="Their changes" className="link font-medium">
          {user.name}
        </Link>
      </th>
      <td title={DUTIES[user.role]}>{user.role}</td>
      <td>
        {user.enabled ? (
          <Badge tone="good" icon={CircleCheck} label="Enabled" />
        ) : (
          <Badge tone="neutral" icon={CircleOff} label="Disabled" />
        )}
      </td>
      <td className="text-muted">{user.lastSignInAt ? <Time value={user.lastSignInAt} /> : 'Never'}</td>
      <td className="ml-auto py-1">
        <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${user.name}`} />}>
          <MenuItem icon={KeyRound} onSelect={open(ResetPasswordDialog)}>
            Reset password…
          </MenuItem>
          {user.name !== ADMIN && (
            <>
              <MenuItem icon={UserCog} onSelect={open(ChangeRoleDialog)}>
                Change role…
              </MenuItem>
              <MenuItem icon={user.enabled ? CircleOff : CircleCheck} onSelect={open(SwitchUserDialog)}>
                {user.enabled ? 'Disable…' : 'Enable…'}
              </MenuItem>
              <MenuItem icon={Trash2} onSelect={open(DeleteUserDialog)}>
                Delete…
              </MenuItem>
            </>
          )}
        </Menu>
        {task && <task.Dialog user={task.user} onClose={() => setTask(undefined)} />}
      </td>
    </tr>
  );
}
